export {
  addCustomChoice,
  createCustomField,
  removeCustomField,
  type NewCustomField,
} from './definitions';
export { customFieldsRouter } from './router';
