import {
  recordReport,
  type AnyReport,
  type Draft,
  type Instant,
  type LocalDate,
  type Recorded,
  type Report,
  type ReportKind,
  type Sighting,
  type Trust,
} from '@carrel/domain';
import type { Tx, View } from '../../kernel';
import {
  applyRules,
  findCard,
  nextStopOf,
  requireCard,
  requireCopyScannedBy,
  type FoundCopy,
  type Slice,
} from '../../records';
import { checkinAnswer, checkoutAnswer, type Checkin, type Checkout } from '../circulation';
import { loadPast } from './past';

/** What a device did while offline, in its own terms. */
export interface OfflineAction {
  kind: ReportKind;
  card: string | null;
  barcode: string;
  occurredAt: Instant;
  branchId: string;
  deviceName: string | null;
  noBlock: boolean;
  dueOn: LocalDate | null;
  clock?: Report['clock'];
  renews?: boolean;
}

export interface AppliedAction {
  outcome: 'applied';
  /** The loan that was made or renewed. */
  checkout: Checkout | null;
  checkin: Checkin | null;
}

export interface Attempt {
  action: OfflineAction;
  /** The copy's other actions that wait as conflicts. They may renew or end this loan. */
  waiting: OfflineAction[];
  trust?: Trust;
}

interface Prepared {
  found: FoundCopy;
  slice: Slice;
  rule(draft: Draft): Recorded;
}

async function reportOf(view: View, action: OfflineAction, copyId: string): Promise<AnyReport> {
  const { kind, card, branchId, occurredAt: at, deviceName: device, clock } = action;
  const report = { copyId, branchId, at, device, clock };
  if (kind === 'checkin') return { ...report, kind };
  const { memberId, replaced: cardReplaced } = await requireCard(view, card ?? '');
  return {
    ...report,
    kind,
    memberId,
    cardReplaced,
    dueOn: action.dueOn ?? undefined,
    renews: action.renews,
  };
}

async function sightingsAmong(view: View, waiting: OfflineAction[]): Promise<Sighting[]> {
  const sightings: Sighting[] = [];
  for (const { kind, card, dueOn, occurredAt: at, deviceName: device } of waiting) {
    if (kind === 'checkin') sightings.push({ kind: 'in', at, device });
    if (kind !== 'renewal') continue;
    const memberId = (await findCard(view, card ?? ''))?.memberId;
    sightings.push({ kind: 'renewed', at, device, memberId, dueOn: dueOn ?? undefined });
  }
  return sightings;
}

/** Loads what the rules need, for recording the action or for showing what that would do. */
export async function prepare(view: View, { action, waiting, trust }: Attempt): Promise<Prepared> {
  const found = await requireCopyScannedBy(view, action.barcode);
  const report = await reportOf(view, action, found.copy.id);
  // A reset clock is refused whatever the past says, and all of it would be loaded.
  const since = action.clock === 'reset' ? view.now : report.at;
  const { slice, sightings } = await loadPast(view, found.copy, since);
  if (report.kind !== 'checkin') await slice.addMember(report.memberId);
  if (report.kind === 'checkout') sightings.push(...(await sightingsAmong(view, waiting)));
  const believed = { ...trust, noBlock: action.noBlock };
  return { found, slice, rule: (draft) => recordReport(draft, report, sightings, believed) };
}

const ACTION_EVENTS = {
  checkout: 'loan.opened',
  checkin: 'loan.returned',
  renewal: 'loan.renewed',
} as const;

/** The domain refuses before anything is saved, so the transaction can go on after a refusal. */
export async function applyAction(tx: Tx, attempt: Attempt): Promise<AppliedAction> {
  const { found, slice, rule } = await prepare(tx, attempt);
  const { kind, branchId, occurredAt: at } = attempt.action;
  const { result, actionId } = await applyRules(
    tx,
    slice,
    (draft) => ({ ...rule(draft), next: nextStopOf(draft, found.copy.id) }),
    { action: ACTION_EVENTS[kind], undoable: true },
  );
  if (result.kind === 'checkin') {
    const checkin = checkinAnswer(tx, found, { result, actionId }, { branchId, at });
    return { outcome: 'applied', checkout: null, checkin };
  }
  const lent = { alreadyOnLoan: true, ...result };
  const checkout = checkoutAnswer(tx, found, { result: lent, actionId });
  return { outcome: 'applied', checkout, checkin: null };
}
