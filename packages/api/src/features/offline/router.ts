import { allow, reads, router, STAFF, writes } from '../../kernel';
import {
  applyConflict,
  applyConflictInput,
  dismissConflict,
  dismissConflictInput,
  listConflicts,
  listConflictsInput,
} from './conflicts';
import { replayInput, replayOffline } from './replay';
import { storyInput, storyOf } from './story';

export const offlineRouter = router({
  replay: allow(['kiosk', ...STAFF], 'Hand in one checkout or return that was made offline.')
    .input(replayInput)
    .mutation(writes(replayOffline)),
  clock: allow(STAFF, 'The server’s time, by which a desk dates what it does offline.').query(
    reads(({ now }) => ({ now })),
  ),
  conflicts: allow(STAFF, 'Offline actions that the rules refused.')
    .input(listConflictsInput)
    .query(reads(listConflicts)),
  story: allow(STAFF, 'A conflict’s copy in time order, and what each way of settling it will do.')
    .input(storyInput)
    .query(reads(storyOf)),
  retry: allow(STAFF, 'Settle a conflict by trying it again.')
    .input(applyConflictInput)
    .mutation(writes(applyConflict)),
  dismiss: allow(STAFF, 'Settle a conflict without applying it.')
    .input(dismissConflictInput)
    .mutation(writes(dismissConflict)),
});
