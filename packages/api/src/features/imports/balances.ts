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
import { UNCHANGED, type Importer, type Pass, type Plan, type Row } from './importer';
import { isKeptEntry, KeptEntries } from './own/kept-entries';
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

/** A carried-over amount is posted today, so what else its row says goes into the note. */
function noteOf({ date, time, words, reference, note }: BalanceEntry): string | null {
  const when = [date, time].filter(Boolean).join(' ');
  const what = [...words, reference].filter(Boolean).join(', ');
  return [when, what, note].filter(Boolean).join(': ') || null;
}

export function balanceImporter(pass: Pass): Importer<BalanceEntry> {
  const kept = new KeptEntries(pass);
  // Two fines of one day may be alike in every way, and both are owed.
  const occurrences = new Map<string, number>();

  async function plan(view: View, row: Row<BalanceEntry>): Promise<Plan> {
    const { value: entry, warn } = row;
    if (entry.card === null) {
      if (isKeptEntry(entry)) return kept.plan(view, { ...row, value: entry });
      throw new Rejection(phrase('It has no card, and its member is not erased here.'));
    }
    const member = await memberFor(view, entry.card);
    const slice = await new Slice(view.db).addLedgerOf(member.id);

    const key = digest(JSON.stringify([member.id, entry.carrelId ?? [entry.date, entry.note]]));
    const occurrence = (occurrences.get(key) ?? 0) + 1;
    occurrences.set(key, occurrence);
    const series = `${IMPORT_REFERENCE}${key}:${occurrence}:`;
    const posted = [...slice.ledger.values()]
      .filter((each) => seriesOf(each) === series)
      .reduce((sum, each) => sum + each.amount, 0);
    // An earlier version may have carried the same entry over as a plain amount.
    if (posted === 0 && isKeptEntry(entry))
      return kept.plan(view, { ...row, value: entry }, member);
    if (posted === entry.amount || slice.ledger.has(entry.carrelId ?? '')) return UNCHANGED;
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
      branchId: pass.codes.branches.idOf(entry.branch) ?? member.homeBranchId,
      amount: entry.amount - posted,
      note: noteOf(entry),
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
