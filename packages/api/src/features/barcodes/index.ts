export { barcodesRouter } from './router';
