import {
  byTime,
  CopyPast,
  type CopyStatus,
  type Instant,
  type Loan,
  type LocalDate,
  type Money,
  type ReportKind,
} from '@carrel/domain';
import { z } from 'zod';
import { barcode, id, type Input, type View } from '../../kernel';
import { draftOf, findCard, findCopy, requireMember, type CopyRow } from '../../records';
import { choicesFor, type Choice } from './choices';
import { loadPast } from './past';
import { openConflictsOn, requireOpenConflict, type ConflictRow } from './waiting';

const MOST_STEPS = 40;

export interface Step {
  at: Instant;
  kind:
    | 'lent'
    | 'renewed'
    | 'returned'
    | 'scanned'
    | 'kept'
    | 'missing'
    | 'held'
    | `reported_${ReportKind}`;
  memberId: string | null;
  device?: string | null;
  dueOn?: LocalDate;
  fine?: Money;
  /** Set on what a device reported and is not recorded yet. */
  conflictId?: string;
}

export interface Story {
  /** In the order in which they happened. */
  steps: Step[];
  /** Null when no copy has the barcode. */
  status: CopyStatus | null;
  choices: Choice[];
  /** Of each member whom a step or an effect names. */
  names: Record<string, string>;
}

export const storyInput = z.object({
  conflictId: id,
  /** In place of a card that was misread or has been replaced. */
  card: barcode.optional(),
  /** In place of a label that was misread, or could mean two copies. */
  barcode: barcode.optional(),
});

function stepsOfLoan(past: CopyPast, loan: Loan): Step[] {
  const { memberId, renewals, endedAt, lentAt } = loan;
  const dueAfter = (count: number): LocalDate => renewals[count]?.previousDueOn ?? loan.dueOn;
  const deviceAt = (at: Instant): string | null | undefined =>
    past.seen('in').find((seen) => seen.at === at)?.device;
  const steps: Step[] = [{ at: lentAt, kind: 'lent', memberId, dueOn: dueAfter(0) }];
  for (const [index, { at }] of renewals.entries()) {
    steps.push({ at, kind: 'renewed', memberId, dueOn: dueAfter(index + 1) });
  }
  if (endedAt !== null) {
    const kind = loan.status === 'lost' ? 'missing' : 'returned';
    steps.push({ at: endedAt, kind, memberId, fine: loan.finePosted, device: deviceAt(endedAt) });
  }
  return steps;
}

async function recordedSteps(view: View, copy: CopyRow, since: Instant): Promise<Step[]> {
  const { slice, sightings } = await loadPast(view, copy, since);
  const past = new CopyPast(draftOf(view, slice), copy.id, sightings);
  const steps = past.loans().flatMap((loan) => stepsOfLoan(past, loan));
  for (const { kind, at, device, memberId = null } of sightings) {
    const isTold = kind !== 'held' && steps.some((step) => step.at === at);
    if (kind === 'renewed' || isTold) continue;
    // A scan that ended a loan may since have been shown to be only a scan.
    if (kind === 'in') steps.push({ at, kind: 'scanned', memberId: null, device });
    else steps.push({ at, kind, memberId, device: kind === 'held' ? null : device });
  }
  return steps;
}

async function reportedStep(view: View, conflict: ConflictRow): Promise<Step> {
  const { id: conflictId, kind, card, occurredAt: at, deviceName: device } = conflict;
  const memberId = (await findCard(view, card ?? ''))?.memberId ?? null;
  return { at, kind: `reported_${kind}`, memberId, device, conflictId };
}

async function namesOf({ db }: View, rows: { memberId: string | null }[]): Promise<Story['names']> {
  const names: Story['names'] = {};
  for (const { memberId } of rows) {
    if (memberId !== null) names[memberId] ??= (await requireMember(db, memberId)).name;
  }
  return names;
}

/** All that is known of a conflict's copy around that time, and what each way of settling does. */
export async function storyOf(view: View, input: Input<typeof storyInput>): Promise<Story> {
  const stored = await requireOpenConflict(view, input.conflictId);
  const { card = stored.card, barcode: label = stored.barcode } = input;
  const conflict = { ...stored, card, barcode: label };
  const choices = await choicesFor(view, conflict);
  const copy = (await findCopy(view, conflict.barcode))?.copy;

  const recorded = copy ? await recordedSteps(view, copy, choices[0]?.at ?? view.now) : [];
  const steps = recorded.toSorted(byTime).slice(-MOST_STEPS);
  const others = (await openConflictsOn(view, label)).filter((other) => other.id !== conflict.id);
  const reported = [...others, conflict].toSorted((a, b) => (a.id < b.id ? -1 : 1));
  for (const each of reported) steps.push(await reportedStep(view, each));
  const names = await namesOf(view, [...steps, ...choices.flatMap(({ effects }) => effects)]);
  return { steps: steps.toSorted(byTime), status: copy?.status ?? null, choices, names };
}
