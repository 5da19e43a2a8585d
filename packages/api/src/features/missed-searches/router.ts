import { allow, reads, router, STAFF, writes } from '../../kernel';
import { dismissMiss, dismissMissInput, listMisses, listMissesInput } from './store';

export const missedSearchesRouter = router({
  list: allow(STAFF, 'What patrons searched for in vain, most asked first. Nobody is named.')
    .input(listMissesInput)
    .query(reads(listMisses)),
  dismiss: allow(STAFF, 'Take a search off that list, until it is asked again.')
    .input(dismissMissInput)
    .mutation(writes(dismissMiss)),
});
