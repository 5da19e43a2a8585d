import { z } from 'zod';
import { ADMIN, allow, barcode, id, reads, readsSlowly, router, STAFF, writes } from '../../kernel';
import { clashesOf } from '../../records';
import { addFormat, formatInput, learn, learnInput, numbered, removeFormat } from './formats';
import { listClashes } from './list-clashes';
import { readLabel, readLabelInput } from './read-label';

export const barcodesRouter = router({
  read: allow(ADMIN, 'What a label finds, or else the records that it may stand for.')
    .input(readLabelInput)
    .query(readsSlowly(readLabel)),
  learn: allow(ADMIN, 'The formats that take some labels to their records’ numbers.')
    .input(learnInput)
    .query(reads(learn)),
  addFormat: allow(ADMIN, 'Say how labels or cards differ from the numbers in the records.')
    .input(formatInput)
    .mutation(writes(addFormat)),
  removeFormat: allow(ADMIN, 'Stop reading labels or cards by a format.')
    .input(formatInput)
    .mutation(writes(removeFormat)),
  warnings: allow(STAFF, 'The warnings that giving a card or copy this number would bring.')
    .input(z.object({ of: numbered, number: barcode, ownerId: id.optional() }))
    .query(reads(clashesOf)),
  clashes: allow(STAFF, 'Scans that mean both a card and a copy, or two of either.').query(
    readsSlowly(listClashes),
  ),
});
