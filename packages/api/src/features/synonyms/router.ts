import { allow, reads, router, STAFF, writes } from '../../kernel';
import {
  createSynonyms,
  createSynonymsInput,
  listSynonyms,
  listSynonymsInput,
  removeSynonyms,
  removeSynonymsInput,
  updateSynonyms,
  updateSynonymsInput,
} from './synonyms';

export const synonymsRouter = router({
  list: allow(STAFF, 'The lists of words or phrases that find each other.')
    .input(listSynonymsInput)
    .query(reads(listSynonyms)),
  create: allow(STAFF, 'Add a list of words or phrases that find each other.')
    .input(createSynonymsInput)
    .mutation(writes(createSynonyms)),
  update: allow(STAFF, 'Change a list of synonyms.')
    .input(updateSynonymsInput)
    .mutation(writes(updateSynonyms)),
  remove: allow(STAFF, 'Remove a list of synonyms.')
    .input(removeSynonymsInput)
    .mutation(writes(removeSynonyms)),
});
