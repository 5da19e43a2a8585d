import {
  checkOut,
  decide,
  isDigital,
  isSameIssue,
  noteScanAgain,
  phrase,
  refuse,
  type CheckoutCommand,
  type CheckoutOutcome,
  type Instant,
  type LocalDate,
  type Refusal,
} from '@carrel/domain';
import { z } from 'zod';
import {
  barcode,
  branchIdFor,
  command,
  forbid,
  id,
  isStaff,
  memberIdFor,
  override,
  staffOnly,
  textOrNone,
  type Input,
  type Tx,
  type View,
} from '../../kernel';
import {
  applyRules,
  findCard,
  matchCards,
  momentOf,
  requireCard,
  requireCopy,
  requireListedTitle,
  requireScannedCopy,
  Slice,
  type Applied,
  type FoundCard,
  type FoundCopy,
  type TitleBrief,
} from '../../records';
import { receiptFor, type Receipt } from './receipts';

export const checkoutInput = command({
  /** A member signed in at a kiosk may leave it out. */
  card: barcode.optional(),
  barcode,
  branchId: id.optional(),
  /** Staff: go past a limit, debt or rarity. */
  override: override.optional(),
  /** Staff: first return the copy from whoever still has it on loan. */
  returnFirst: z.boolean().optional(),
  /** Refuse a barcode that is a card's number too, so that the caller can ask which was shown. */
  unlessCard: z.boolean().optional(),
});
type CheckoutInput = Input<typeof checkoutInput>;

export interface Checkout {
  loanId: string;
  dueAt: Instant;
  dueOn: LocalDate;
  /** The member had this copy already, so nothing changed. */
  alreadyOnLoan: boolean;
  title: TitleBrief;
  issue: string | null;
  copyId: string;
  barcode: string;
  /** The name of the tier or rule whose terms apply. */
  rule: string;
  actionId: number | null;
  receipt: Receipt | null;
}

/** Whose card it is, provided that the caller may borrow on it. */
async function borrowerFor(view: View, card: string | undefined): Promise<FoundCard> {
  const { actor, policy } = view;
  if (actor.memberId !== null) {
    const own =
      card === undefined
        ? { memberId: actor.memberId, replaced: false }
        : await findCard(view, card);
    if (own?.memberId !== actor.memberId) forbid('You can only borrow on your own card.');
    if (actor.device === null) refuse('NOT_AT_KIOSK', 'Please borrow this at a kiosk or the desk.');
    return own;
  }
  if (!isStaff(actor) && !policy.settings.kioskCardOnly)
    refuse('PIN_REQUIRED', 'Please enter your PIN.');
  return requireCard(view, card ?? refuse('INVALID_INPUT', 'Say whose card to lend on: card.'));
}

type Lending = Omit<CheckoutCommand, 'copyId'>;

async function sliceFor(view: View, { copy }: FoundCopy, memberId: string): Promise<Slice> {
  const slice = await new Slice(view.db).addMember(memberId);
  return slice.addCopy(copy);
}

export function checkoutAnswer(
  tx: Tx,
  { copy, title }: FoundCopy,
  { result, actionId }: Applied<CheckoutOutcome>,
): Checkout {
  const { id: loanId, dueAt, dueOn, lentAt: at, branchId, terms } = result.loan;
  const printed = { title: title.title, issue: copy.issue, barcode: copy.barcode, dueOn };
  return {
    loanId,
    dueAt,
    dueOn,
    alreadyOnLoan: result.alreadyOnLoan,
    title,
    issue: copy.issue,
    copyId: copy.id,
    barcode: copy.barcode,
    rule: terms.source,
    actionId,
    receipt: receiptFor(tx.policy, actionId, { kind: 'checkout', at, branchId, ...printed }),
  };
}

/** Lends a copy that is in hand, once the caller's right to ask is settled. */
async function lend(tx: Tx, found: FoundCopy, lending: Lending): Promise<Checkout> {
  const applied = await applyRules(
    tx,
    await sliceFor(tx, found, lending.memberId),
    (draft) => {
      const outcome = checkOut(draft, { ...lending, copyId: found.copy.id });
      if (outcome.alreadyOnLoan) noteScanAgain(draft, outcome.loan);
      return outcome;
    },
    { action: 'loan.opened', undoable: true },
  );
  return checkoutAnswer(tx, found, applied);
}

async function lendingFor(view: View, input: CheckoutInput): Promise<Lending> {
  const { actor, policy } = view;
  const { memberId, replaced } = await borrowerFor(view, input.card);
  return {
    memberId,
    cardReplaced: replaced,
    branchId: branchIdFor(policy, actor, input.branchId),
    override: staffOnly(actor, input.override, phrase('Only a librarian can override a refusal.')),
    returnFirst: staffOnly(
      actor,
      input.returnFirst,
      phrase('Only a librarian can take a copy off someone else’s account.'),
    ),
  };
}

export async function checkout(tx: Tx, input: CheckoutInput): Promise<Checkout> {
  const lending = await lendingFor(tx, input);
  const found = await requireScannedCopy(tx, input.barcode);
  if (input.unlessCard && (await matchCards(tx, input.barcode)).length > 0)
    refuse('MAY_BE_CARD', 'This number could be a book or a card. Say which it is.');
  return lend(tx, found, lending);
}

/** The same checks as a checkout, with nothing saved. */
export async function previewCheckout(
  view: View,
  input: CheckoutInput,
): Promise<{ refusals: Refusal[]; dueOn: LocalDate | null; rule: string | null }> {
  const lending = await lendingFor(view, input);
  const found = await requireScannedCopy(view, input.barcode);
  const slice = await sliceFor(view, found, lending.memberId);
  const decision = decide(slice.records(), momentOf(view), (draft) =>
    checkOut(draft, { ...lending, copyId: found.copy.id }),
  );
  if (!decision.ok) return { refusals: decision.refusals, dueOn: null, rule: null };
  const { dueOn, terms } = decision.result.loan;
  return { refusals: [], dueOn, rule: terms.source };
}

export const borrowDigitalInput = command({
  titleId: id,
  memberId: id.optional(),
  /** By default, any volume. */
  issue: textOrNone(200).optional(),
});

/** Takes a licence seat from anywhere: the member's own, the one set aside for them, or a free one. */
export async function borrowDigital(
  tx: Tx,
  input: Input<typeof borrowDigitalInput>,
): Promise<Checkout> {
  const memberId = memberIdFor(tx.actor, input.memberId);
  await requireListedTitle(tx.db, input.titleId);
  const slice = await new Slice(tx.db).addTitle(input.titleId);
  const claims = [...slice.loans.values(), ...slice.holds.values()].filter(
    (row) => row.memberId === memberId && row.endedAt === null,
  );
  const seats = [...slice.copies.values()]
    .filter(isDigital)
    .filter(({ issue }) => !input.issue || isSameIssue(issue, input.issue));
  const seat =
    seats.find((copy) => claims.some(({ copyId }) => copyId === copy.id)) ??
    seats.find((copy) => copy.status === 'available') ??
    refuse('NO_SEAT_FREE', 'No digital copy is free just now. You can place a hold.');
  return lend(tx, await requireCopy(tx.db, seat.id), { memberId, branchId: seat.homeBranchId });
}
