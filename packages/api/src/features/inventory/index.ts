export { inventoryRouter } from './router';
