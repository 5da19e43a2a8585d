import { ADMIN, allow, reads, router, STAFF, writes } from '../../kernel';
import { lookUp, lookUpInput } from './look-up';
import { listSources, saveSources, saveSourcesInput } from './sources';

export const lookupRouter = router({
  isbn: allow(STAFF, 'Asks the outside sources about an ISBN, and saves nothing.')
    .input(lookUpInput)
    .query(reads(lookUp)),
  sources: allow(ADMIN, 'Lists the sources that an ISBN is looked up in, and the presets.').query(
    reads(listSources),
  ),
  saveSources: allow(ADMIN, 'Replaces the sources. An earlier one is believed over a later one.')
    .input(saveSourcesInput)
    .mutation(writes(saveSources)),
});
