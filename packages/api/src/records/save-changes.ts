import { inserter, updater, type Db } from '@carrel/db';
import { copies } from '@carrel/db/schema/catalog';
import { holds, loans } from '@carrel/db/schema/circulation';
import { ledger } from '@carrel/db/schema/ledger';
import { members } from '@carrel/db/schema/members';
import {
  barcodeKey,
  currentValues,
  isLive,
  type Change,
  type Changes,
  type Copy,
} from '@carrel/domain';
import type { Tx } from '../kernel';
import { indexCustom } from './custom-values';

const insertCopyRow = inserter(copies);
const insertLoan = inserter(loans);
const insertHold = inserter(holds);
const insertEntry = inserter(ledger);
const updateCopy = updater(copies);
const updateLoan = updater(loans);
const updateHold = updater(holds);
const updateMember = updater(members);

/** Stores a copy as it is. One that a hold may be waiting for goes through `addCopy` instead. */
export async function insertCopy(tx: Tx, copy: Copy): Promise<void> {
  const custom = currentValues(tx.policy, 'copy', copy.custom);
  await insertCopyRow(tx.db, {
    // V8 is many times slower to add fields to an object that starts with a spread.
    version: 1,
    ...copy,
    barcodeKey: barcodeKey(copy.barcode),
    createdAt: tx.now,
    custom,
  });
  if (custom) await indexCustom(tx, copy.id, null, custom);
}

function difference<Row extends object>(before: Row, after: Row): Partial<Row> {
  const changed: Partial<Row> = {};
  for (const field in after) {
    if (after[field] !== before[field]) changed[field] = after[field];
  }
  return changed;
}

async function saveRows<Row extends { id: string }>(
  db: Db,
  changes: Change<Row>[],
  update: (db: Db, id: string, fields: NoInfer<Partial<Row>>) => Promise<void>,
  insert?: (db: Db, row: Row) => Promise<void>,
): Promise<void> {
  for (const { before, after } of changes) {
    if (before) await update(db, after.id, difference(before, after));
    else await insert?.(db, after);
  }
}

/** A copy may have one open loan and one live hold, so rows that let go of it are saved first. */
function claimsLast<Row>(changes: Change<Row>[], claimsCopy: (row: Row) => boolean): Change<Row>[] {
  return changes.toSorted((a, b) => Number(claimsCopy(a.after)) - Number(claimsCopy(b.after)));
}

export async function saveChanges(tx: Tx, changes: Changes): Promise<void> {
  const { db } = tx;
  const loanChanges = claimsLast(changes.loans, (loan) => loan.status === 'open');
  // An ended hold also lets go of its member's one place in line for a volume.
  const endedFirst = claimsLast(changes.holds, isLive);
  const holdChanges = claimsLast(endedFirst, (hold) => isLive(hold) && hold.copyId !== null);
  await saveRows(db, changes.members, updateMember);
  await saveRows(db, changes.copies, updateCopy, (_, copy) => insertCopy(tx, copy));
  await saveRows(db, loanChanges, updateLoan, insertLoan);
  await saveRows(db, holdChanges, updateHold, insertHold);
  for (const entry of changes.ledger) await insertEntry(db, entry);
}
