import { z } from 'zod';
import { ADMIN, allow, command, id, reads, router, STAFF, writes } from '../../kernel';
import { countingMisses } from '../missed-searches';
import { rebuildSearch, searchCatalog, searchOf, similarTo } from './search-catalog';
import { searchInput, suggestInput } from './search-input';
import { suggest } from './suggest';

export const catalogSearchRouter = router({
  search: allow('public', 'Find titles by words, ISBN, barcode, criteria and filters.')
    .input(searchInput)
    .query(countingMisses(reads(searchCatalog))),
  suggest: allow('public', 'Titles, authors and subjects that a half-typed query may become.')
    .input(suggestInput)
    .query(reads(suggest)),
  similar: allow('public', 'Titles like this one that have a free copy.')
    .input(z.object({ titleId: id, limit: z.int().min(1).max(20).default(6) }))
    .query(reads(similarTo)),
});

export const searchRouter = router({
  status: allow(STAFF, 'Which search engine serves, and how far behind each is.').query(({ ctx }) =>
    searchOf(ctx.library).status(),
  ),
  rebuild: allow(ADMIN, 'Build the search indexes afresh, while the old ones serve.')
    .input(command({}).prefault({}))
    .mutation(writes(rebuildSearch)),
});
