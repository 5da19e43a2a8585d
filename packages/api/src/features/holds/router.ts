import { z } from 'zod';
import { allow, command, id, MEMBER_OR_STAFF, reads, router, STAFF, writes } from '../../kernel';
import { branchListInput, listCopiesToClear, listTransits } from '../catalog';
import { affectedByInput, listAffectedBy } from './affected';
import {
  cancel,
  cancelHoldInput,
  changePickup,
  changePickupInput,
  pause,
  pauseHoldInput,
  place,
  placeHoldInput,
  resume,
} from './commands';
import {
  getHold,
  listHolds,
  listHoldShelf,
  listHoldsInput,
  listPulls,
  listQueue,
  queueInput,
} from './lists';
import { listUnfillable } from './unfillable';

export const holdsRouter = router({
  place: allow(MEMBER_OR_STAFF, 'Place a hold on a title, one of its volumes or one copy.')
    .input(placeHoldInput)
    .mutation(writes(place)),
  cancel: allow(MEMBER_OR_STAFF, 'Cancel a hold. A copy set aside for it passes on.')
    .input(cancelHoldInput)
    .mutation(writes(cancel)),
  pause: allow(MEMBER_OR_STAFF, 'Pause a waiting hold. It keeps its place.')
    .input(pauseHoldInput)
    .mutation(writes(pause)),
  resume: allow(MEMBER_OR_STAFF, 'Resume a paused hold.')
    .input(command({ holdId: id }))
    .mutation(writes(resume)),
  changePickup: allow(MEMBER_OR_STAFF, 'Choose another pickup branch for a waiting hold.')
    .input(changePickupInput)
    .mutation(writes(changePickup)),
  get: allow(MEMBER_OR_STAFF, 'One hold.')
    .input(z.object({ holdId: id }))
    .query(reads(getHold)),
  list: allow(MEMBER_OR_STAFF, 'A member’s holds, with position and estimated wait.')
    .input(listHoldsInput)
    .query(reads(listHolds)),
  queue: allow(STAFF, 'A title’s holds, first in line first.')
    .input(queueInput)
    .query(reads(listQueue)),
  pullList: allow(STAFF, 'Copies to fetch for holds, in shelf order.')
    .input(branchListInput)
    .query(reads(listPulls)),
  shelf: allow(STAFF, 'Holds waiting to be collected.')
    .input(branchListInput)
    .query(reads(listHoldShelf)),
  unfillable: allow(STAFF, 'Waiting holds that no copy is left to fill.')
    .input(branchListInput)
    .query(reads(listUnfillable)),
  affectedBy: allow(
    STAFF,
    'The holds that a change to some copies would set back. Changes nothing.',
  )
    .input(affectedByInput)
    .query(reads(listAffectedBy)),
  toClear: allow(STAFF, 'Copies to take off the hold shelf.')
    .input(branchListInput)
    .query(reads(listCopiesToClear)),
  transits: allow(STAFF, 'Copies on their way to or from a branch.')
    .input(branchListInput)
    .query(reads(listTransits)),
});
