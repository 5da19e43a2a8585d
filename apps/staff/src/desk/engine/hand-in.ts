import type { Instant } from '@carrel/domain';
import { errorCodeOf } from '@carrel/ui/errors';
import type { CopyTask, Outcome, Waiting } from '../machine/tasks';
import { hasCode, refusalsIn } from './failures';
import { perform } from './perform';
import type { Client, KeptScan, Ports } from './ports';

const KINDS = { lend: 'checkout', return: 'checkin', renew: 'renewal' } as const;

/** An override is left out: its reason may name someone, and staff can give it in the conflict. */
export function toKeep(ports: Ports, waiting: Waiting, task: CopyTask): KeptScan {
  const { id, requestId = id, at, branchId } = waiting;
  const day = task.kind === 'return' ? task.handIn?.returnedAt : undefined;
  const occurredAt: Instant = day ? ports.endOfDay(day, branchId) : at;
  return {
    requestId,
    kind: KINDS[task.kind],
    barcode: task.item.barcode,
    branchId,
    scannedAt: at,
    occurredAt,
    ...(task.kind === 'lend' && { card: task.member.card, returnFirst: task.returnFirst }),
    ...(task.kind === 'return' && { handIn: task.handIn }),
  };
}

export function taskOf({ kind, barcode, card = '', returnFirst, handIn }: KeptScan): CopyTask {
  const item = { barcode };
  if (kind === 'renewal') return { kind: 'renew', item };
  if (kind === 'checkin') return { kind: 'return', item, handIn };
  return { kind: 'lend', item, member: { id: null, name: '', card }, returnFirst };
}

async function replay(client: Client, scan: KeptScan, requestId: string): Promise<Outcome> {
  const { card, barcode, occurredAt, branchId, handIn } = scan;
  const task = taskOf(scan);
  const kind = task.kind === 'lend' ? 'checkout' : 'checkin';
  const input = { requestId, kind, card, barcode, occurredAt, branchId } as const;
  const answer = await client.offline.replay.mutate(input);
  if (answer.outcome === 'conflict')
    return { kind: 'conflict', task, refusals: answer.refusals, conflictId: answer.conflictId };
  const { checkout, checkin } = answer;
  if (checkout && task.kind === 'lend') return { kind: 'lent', member: task.member, ...checkout };
  if (!checkin) throw new Error('A return was answered as a loan.');
  const returnedAt = handIn?.returnedAt;
  return { kind: 'returned', returnedAt, awaitsRepair: handIn?.damaged, ...checkin };
}

/** The answer, or the refusal. A fault of the server is neither, and is thrown. */
async function performOrRefused(client: Client, scan: KeptScan): Promise<Outcome> {
  const task = taskOf(scan);
  try {
    return await perform(client, task, { requestId: scan.requestId, branchId: scan.branchId });
  } catch (error) {
    if (errorCodeOf(error) === 'INTERNAL_SERVER_ERROR') throw error;
    return { kind: 'refused', task, refusals: refusalsIn(error) };
  }
}

/**
 * Gives the server a scan that was kept. The scan has the `requestId` under which the desk may have
 * tried it as the server went away, so the server can say whether that try arrived.
 */
export async function handIn(client: Client, scan: KeptScan): Promise<Outcome> {
  // A report of a renewal needs the borrower's card, which the desk does not have.
  if (scan.kind === 'renewal') return performOrRefused(client, scan);
  try {
    return await replay(client, scan, scan.requestId);
  } catch (error) {
    if (!hasCode(error, 'REQUEST_ID_REUSED')) throw error;
  }
  const first = await performOrRefused(client, scan);
  // Nobody heard that refusal and the copy has left, so it must become a conflict.
  return first.kind === 'refused' ? replay(client, scan, `${scan.requestId}:late`) : first;
}
