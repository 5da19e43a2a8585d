export { checkInvariants, type Violation } from './check';
