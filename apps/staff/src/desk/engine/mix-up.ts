import { isSameIssue, type Refusal } from '@carrel/domain';
import { isKnown, type MixUp, type Task } from '../machine/tasks';
import type { Client } from './ports';

/** A refusal names nobody, since a patron may read it. Staff need to know whose copy this is. */
export async function findMixUp(
  client: Client,
  task: Task,
  refusals: Refusal[],
): Promise<MixUp | undefined> {
  if (task.kind !== 'lend' || !refusals.some(({ code }) => code === 'COPY_HELD_FOR_ANOTHER'))
    return undefined;
  if (!isKnown(task.item) || task.member.id === null) return undefined;
  const [brought, holds] = await Promise.all([
    client.copies.get.query({ copyId: task.item.copyId }),
    client.holds.list.query({ memberId: task.member.id }),
  ]);
  const heldFor = brought.hold?.memberName;
  if (!heldFor) return undefined;
  const own = holds.items
    .filter(
      ({ status, titleId, digital }) =>
        status === 'ready' && titleId === brought.titleId && !digital,
    )
    .flatMap(({ copy }) => copy ?? [])
    .find(({ issue }) => isSameIssue(issue, brought.issue));
  return { heldFor, own: own && { barcode: own.barcode, branchId: own.currentBranchId } };
}
