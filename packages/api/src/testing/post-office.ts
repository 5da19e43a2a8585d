export { testPostOffice } from '../features/notices/testing/test-post-office';
