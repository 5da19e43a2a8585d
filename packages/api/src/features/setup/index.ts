export { libraryRouter, setupRouter } from './router';
export { issueSetupToken } from './set-up';
