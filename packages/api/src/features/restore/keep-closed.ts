import { phrase } from '@carrel/domain';
import {
  property,
  systemActor,
  transact,
  transactInBulk,
  type Library,
  type Tx,
} from '../../kernel';
import { endFirstPinOffers } from '../first-pins';
import { closeKiosks, closeLinks, closeSessions, closeSip2Accounts } from './close-devices';
import { closeMembers, type MemberOutcomes } from './close-members';
import { closeStaff, type ClosedStaff } from './close-staff';
import { changeKey } from './history';
import type { Sequel } from './sequel';

const COMMAND_LINE = systemActor(phrase('Command line'));

export interface KeptClosed extends ClosedStaff {
  tokens: string[];
  signIns: number;
  kiosks: string[];
  sip2Accounts: string[];
  members: MemberOutcomes;
}

/** Whether a restore in the backup's own past has dealt with it, perhaps by choosing to ignore it. */
function isSettled({ ownChanges, lastDoneAt = '' }: Sequel): boolean {
  const restoredAt = ownChanges.get(changeKey('restore'));
  return restoredAt !== undefined && lastDoneAt <= restoredAt;
}

/** Cards and labels printed since are still about, and a used set-up link may be too. */
async function carryProperties({ db }: Tx, sequels: Sequel[]): Promise<void> {
  for (const name of ['last_card_serial', 'last_copy_serial']) {
    const serial = property<number>(name);
    const highest = Math.max(
      0,
      ...sequels.map(({ properties }) => Number(properties.get(name) ?? 0)),
    );
    if (highest > ((await serial.get(db)) ?? 0)) await serial.set(db, highest);
  }
  if (sequels.some(({ staff }) => staff.size > 0)) await property('setup_token_hashes').clear(db);
}

/**
 * Shuts, in a backup that is about to be restored, the ways in that were shut after it was made, and
 * erases again what was erased. Loans, holds and money stay as the backup has them.
 */
export async function keepClosed(library: Library, allSequels: Sequel[]): Promise<KeptClosed> {
  const sequels = allSequels.filter((sequel) => !isSettled(sequel));
  const closed = await transact(library, COMMAND_LINE, async (tx) => {
    await carryProperties(tx, sequels);
    await closeLinks(tx, sequels);
    return {
      kiosks: await closeKiosks(tx, sequels),
      ...(await closeSessions(tx, sequels)),
      ...(await closeStaff(tx, sequels)),
      sip2Accounts: await closeSip2Accounts(tx, sequels),
    };
  });
  // Closing the library puts these on disk.
  const members = await closeMembers(
    (work) => transactInBulk(library, COMMAND_LINE, work),
    sequels,
  );
  return { ...closed, members };
}

/** For when nothing says which were used: a spent slip may be in any bin. Counts the members. */
export function closeFirstPins(library: Library): Promise<number> {
  return transact(library, COMMAND_LINE, endFirstPinOffers);
}

/** Explains the gap in the audit trail. */
export async function noteRestore(library: Library): Promise<void> {
  await transact(library, COMMAND_LINE, (tx) => tx.emit({ type: 'backup.restored' }));
}
