import { z } from 'zod';
import { allow, command, id, readsSlowly, router, STAFF, writes } from '../../kernel';
import { branchListInput } from '../catalog';
import { getStocktake, listFindings, listFindingsInput } from './findings';
import { recordScan, removeScan, scanInput } from './scan';
import {
  finishStocktake,
  listStocktakes,
  removeStocktake,
  reopenStocktake,
  startStocktake,
  startStocktakeInput,
} from './stocktakes';

const oneStocktake = command({ stocktakeId: id });

export const inventoryRouter = router({
  list: allow(STAFF, 'Stocktakes, newest first.')
    .input(branchListInput)
    .query(readsSlowly(listStocktakes)),
  get: allow(STAFF, 'A stocktake, with how many findings of each kind it has.')
    .input(z.object({ stocktakeId: id }))
    .query(readsSlowly(getStocktake)),
  findings: allow(STAFF, 'The copies that are missing, misplaced, wrongly on loan or in place.')
    .input(listFindingsInput)
    .query(readsSlowly(listFindings)),
  start: allow(STAFF, 'Start a stocktake of one rack or a whole branch.')
    .input(startStocktakeInput)
    .mutation(writes(startStocktake)),
  scan: allow(STAFF, 'Record that a label is on the shelf. The copy itself is not changed.')
    .input(scanInput)
    .mutation(writes(recordScan)),
  removeScan: allow(STAFF, 'Take back a scan.').input(scanInput).mutation(writes(removeScan)),
  finish: allow(STAFF, 'Finish a stocktake.').input(oneStocktake).mutation(writes(finishStocktake)),
  reopen: allow(STAFF, 'Reopen a finished stocktake.')
    .input(oneStocktake)
    .mutation(writes(reopenStocktake)),
  remove: allow(STAFF, 'Delete a stocktake and its scans.')
    .input(oneStocktake)
    .mutation(writes(removeStocktake)),
});
