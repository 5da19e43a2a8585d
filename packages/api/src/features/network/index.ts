export { networkRouter } from './router';
