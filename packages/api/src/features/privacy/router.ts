import { z } from 'zod';
import {
  allow,
  command,
  id,
  MEMBER_OR_STAFF,
  readsSlowly,
  router,
  STAFF,
  writes,
} from '../../kernel';
import { eraseHistory, erasePerson } from './erase';
import { exportPerson } from './export-person';

export const privacyRouter = router({
  eraseHistory: allow(MEMBER_OR_STAFF, 'Erase reading history, but for loans with money owed.')
    .input(command({ memberId: id.optional() }))
    .mutation(writes(eraseHistory)),
  exportData: allow(MEMBER_OR_STAFF, 'Everything that the library holds on one person.')
    .input(z.object({ memberId: id.optional() }).optional())
    .query(readsSlowly(exportPerson)),
  erase: allow(STAFF, 'Close an account and erase the person’s data for good.')
    .input(command({ memberId: id }))
    .mutation(writes(erasePerson)),
});
