export { privacyRouter } from './router';
