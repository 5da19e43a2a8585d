export { systemRouter } from './router';
