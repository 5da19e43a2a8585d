import { ADMIN, allow, readsSlowly, router, STAFF, writes } from '../../kernel';
import {
  createCustomField,
  createFieldInput,
  listCustomFields,
  moveCustomField,
  moveFieldInput,
  removeCustomField,
  removeFieldInput,
  updateCustomField,
  updateFieldInput,
} from './definitions';

export const customFieldsRouter = router({
  list: allow(STAFF, 'The custom fields, with how many records have a value in each.').query(
    readsSlowly(listCustomFields),
  ),
  create: allow(ADMIN, 'Add a custom field to titles, copies or members.')
    .input(createFieldInput)
    .mutation(writes(createCustomField)),
  update: allow(ADMIN, 'Rename a custom field, edit its choices, or show it to patrons.')
    .input(updateFieldInput)
    .mutation(writes(updateCustomField)),
  move: allow(ADMIN, 'Put a custom field at another place in its list, counting from 0.')
    .input(moveFieldInput)
    .mutation(writes(moveCustomField)),
  remove: allow(ADMIN, 'Remove a custom field. One that has values needs `eraseValues`.')
    .input(removeFieldInput)
    .mutation(writes(removeCustomField)),
});
