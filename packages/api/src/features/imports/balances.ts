import { newId } from '@carrel/db';
import {
  formatMoney,
  phrase,
  post,
  say,
  type Draft,
  type LedgerEntry,
  type Money,
} from '@carrel/domain';
import { Rejection, type BalanceEntry } from '@carrel/formats';
import { digest, type View } from '../../kernel';
import { applyRules, Slice } from '../../records';
import { UNCHANGED, type Importer, type Plan, type Row } from './importer';
import { memberFor } from './references';

const IMPORT_REFERENCE = 'import:';

interface CarriedAmount {
  memberId: string;
  branchId: string;
  amount: Money;
  note: string | null;
  chargeId?: string | null;
  /** Starts the reference of every entry for one row of a file. */
  series: string;
}

/** A credit is a correction and not a payment, so that it never counts as revenue. */
export function carryOver(draft: Draft, { series, ...posting }: CarriedAmount): LedgerEntry {
  const kind = posting.amount > 0 ? 'charge' : 'correction';
  return post(draft, { ...posting, kind, category: 'carried_over', reference: series + newId() });
}

/** Empty for an entry that no import posted. */
export function seriesOf({ reference }: LedgerEntry): string {
  if (!reference?.startsWith(IMPORT_REFERENCE)) return '';
  return reference.slice(0, reference.lastIndexOf(':') + 1);
}

export function balanceImporter(): Importer<BalanceEntry> {
  // Two fines of one day may be alike in every way, and both are owed.
  const occurrences = new Map<string, number>();

  async function plan(view: View, { value: entry, warn }: Row<BalanceEntry>): Promise<Plan> {
    const member = await memberFor(view, entry.card);
    const slice = await new Slice(view.db).addLedgerOf(member.id);
    if (entry.carrelId !== null && slice.ledger.has(entry.carrelId)) return UNCHANGED;

    const key = digest(JSON.stringify([member.id, entry.carrelId ?? [entry.date, entry.note]]));
    const occurrence = (occurrences.get(key) ?? 0) + 1;
    occurrences.set(key, occurrence);
    const series = `${IMPORT_REFERENCE}${key}:${occurrence}:`;
    const posted = [...slice.ledger.values()]
      .filter((each) => seriesOf(each) === series)
      .reduce((sum, each) => sum + each.amount, 0);
    if (posted === entry.amount) return UNCHANGED;
    if (member.status === 'closed')
      throw new Rejection(phrase('This account is closed. Reopen it first.'));
    const { settings } = view.policy;
    const shown = (amount: Money): string => formatMoney(amount, settings, settings.locale);
    if (posted !== 0)
      warn(
        say('It was imported before as {amount}. Only the difference is posted.', {
          amount: shown(posted),
        }),
      );

    const carried = {
      memberId: member.id,
      branchId: member.homeBranchId,
      amount: entry.amount - posted,
      note: [entry.date, entry.note].filter(Boolean).join(': ') || null,
      series,
    };
    return {
      outcome: posted === 0 ? 'created' : 'updated',
      summary: () => `${member.name}: ${shown(carried.amount)}`,
      async save(tx) {
        const { result } = await applyRules(tx, slice, (draft) => carryOver(draft, carried));
        return [{ type: 'entry', id: result.id }];
      },
    };
  }

  return { plan };
}
