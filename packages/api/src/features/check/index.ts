export { checkInvariants } from './check';
