export { reportsRouter } from './router';
