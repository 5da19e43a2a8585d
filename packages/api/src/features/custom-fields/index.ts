export {
  addCustomChoice,
  createCustomField,
  createFieldInput,
  removeCustomField,
  type NewCustomField,
} from './definitions';
export { customFieldsRouter } from './router';
export { countValues } from './held-values';
