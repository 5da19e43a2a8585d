import {
  assignShelvedCopies,
  editCopy,
  isFillable,
  isLive,
  Refused,
  setCopyStatus,
  SETTABLE_STATUSES,
  type Draft,
  type Hold,
} from '@carrel/domain';
import { z } from 'zod';
import { given, id, type Input, type View } from '../../kernel';
import { draftOf, requireCopy, requireMember, requireTitle, Slice } from '../../records';
import { lendingFields } from '../catalog';

/** The change is a new `status`, or an edit of the other fields. */
export const affectedByInput = z.object({
  copyIds: z.array(id).min(1).max(200),
  status: z.enum(SETTABLE_STATUSES).optional(),
  ...lendingFields.shape,
});
type Change = Omit<Input<typeof affectedByInput>, 'copyIds'>;

export interface AffectedHold extends Pick<Hold, 'id' | 'status' | 'titleId' | 'issue'> {
  title: string;
  memberName: string | null;
  /** No copy would be left to fill it. Otherwise it only loses the copy that is set aside. */
  unfillable: boolean;
}

function rehearse(draft: Draft, copyId: string, { status, ...edit }: Change): void {
  try {
    if (status) setCopyStatus(draft, { copyId, status });
    else editCopy(draft, copyId, given(edit));
  } catch (error) {
    // A copy that is refused the change stays as it is.
    if (!(error instanceof Refused)) throw error;
  }
}

async function affectedInTitle(
  view: View,
  titleId: string,
  copyIds: string[],
  change: Change,
): Promise<AffectedHold[]> {
  const slice = await new Slice(view.db).addQueue(titleId);
  if (slice.holds.size === 0) return [];
  const draft = draftOf(view, await slice.addTitle(titleId));
  const [queue, stock] = [draft.queueOf(titleId), draft.copiesOf(titleId)];
  for (const copyId of copyIds) rehearse(draft, copyId, change);
  assignShelvedCopies(draft, titleId);

  const { title } = await requireTitle(view.db, titleId);
  const stockLeft = draft.copiesOf(titleId);
  const affected: AffectedHold[] = [];
  for (const hold of queue) {
    const after = draft.holds.get(hold.id);
    const unfillable = isLive(after) && isFillable(hold, stock) && !isFillable(after, stockLeft);
    const losesCopy = hold.copyId !== null && after.copyId !== hold.copyId;
    if (!unfillable && !losesCopy) continue;
    const { status, issue, memberId } = hold;
    const memberName = memberId && (await requireMember(view.db, memberId)).name;
    affected.push({ id: hold.id, status, titleId, title, issue, memberName, unfillable });
  }
  return affected;
}

/** So that staff can be asked before they take copies away from under holds. */
export async function listAffectedBy(
  view: View,
  { copyIds, ...change }: Input<typeof affectedByInput>,
): Promise<AffectedHold[]> {
  const byTitle = new Map<string, string[]>();
  for (const copyId of copyIds) {
    const { titleId } = (await requireCopy(view.db, copyId)).copy;
    byTitle.set(titleId, [...(byTitle.get(titleId) ?? []), copyId]);
  }
  const affected: AffectedHold[] = [];
  for (const [titleId, ids] of byTitle) {
    affected.push(...(await affectedInTitle(view, titleId, ids, change)));
  }
  return affected;
}
