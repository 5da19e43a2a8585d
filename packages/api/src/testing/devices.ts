// For the tests of one feature that need another's machines and phones.
export { aPhone, testPostOffice } from '../features/notices/testing/test-post-office';
export { deviceAt, libraryWithDevice, NO_DATE, NOW } from '../features/sip2/testing';
