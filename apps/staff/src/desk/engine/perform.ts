import { isKnown, type CopyTask, type InHand, type Outcome } from '../machine/tasks';
import { hasCode } from './failures';
import type { Client } from './ports';

export interface Request {
  requestId: string;
  branchId: string;
}

async function copyIdOf(client: Client, item: InHand, loanId: string): Promise<string> {
  return isKnown(item) ? item.copyId : (await client.loans.get.query({ loanId })).copyId;
}

/** The same task and request always send the same input, so a repeat gets the first answer. */
export async function perform(client: Client, task: CopyTask, request: Request): Promise<Outcome> {
  const { barcode } = task.item;
  const { checkout, checkin, renew } = client.circulation;
  if (task.kind === 'return') {
    const returned = await checkin.mutate({ ...request, barcode, ...task.handIn });
    return { kind: 'returned', returnedAt: task.handIn?.returnedAt, ...returned };
  }
  const { override } = task;
  if (task.kind === 'renew') {
    const renewed = await renew.mutate({ requestId: request.requestId, barcode, override });
    const copyId = await copyIdOf(client, task.item, renewed.loanId);
    return { kind: 'renewed', copyId, ...renewed };
  }
  const { member, returnFirst } = task;
  const { card } = member;
  const lent = await checkout.mutate({ ...request, card, barcode, override, returnFirst });
  return { kind: 'lent', member, ...lent };
}

/** The member's new card, if a loan failed because theirs was replaced while they were at the desk. */
export async function newCardFor(
  client: Client,
  task: CopyTask,
  error: unknown,
): Promise<string | undefined> {
  if (task.kind !== 'lend' || task.member.id === null) return undefined;
  // Carrel 0.1 sent the new card, and saved the task with the old one.
  if (!hasCode(error, 'CARD_REPLACED', 'REQUEST_ID_REUSED')) return undefined;
  const { card } = await client.members.get.query({ memberId: task.member.id });
  return card && card !== task.member.card ? card : undefined;
}
