export { eraseHistory, erasePerson } from './erase';
export { privacyRouter } from './router';
