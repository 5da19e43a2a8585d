import { blank, prepared } from '@carrel/db';
import { cards, members } from '@carrel/db/schema/members';
import { barcodeKey, phrase, say } from '@carrel/domain';
import { Rejection, shortened, type MemberEntry } from '@carrel/formats';
import { eq } from 'drizzle-orm';
import type { Tx, View } from '../../kernel';
import {
  clashesOf,
  editMember,
  insertMember,
  type MemberEdit,
  type MemberRow,
} from '../../records';
import { hashSecret, pin } from '../auth';
import { block, close, storePin } from '../members';
import { statedCustom, withHeldValues } from './custom-values';
import { editOf } from './edits';
import { unchangedBut, type Importer, type Pass, type Plan, type Row } from './importer';
import { markNew } from './marks';
import { memberData, ownData } from './own/own-data';

type FormerCard = { number: string; replacedAt: string };

const LONGEST = { card: 64, name: 200, email: 254, phone: 40 } as const;

const FIELD_NAMES: Record<string, string> = {
  name: phrase('name'),
  email: phrase('email'),
  phone: phrase('phone'),
  address: phrase('address'),
  note: phrase('note'),
  custom: phrase('custom values'),
  tierId: phrase('tier'),
  homeBranchId: phrase('home branch'),
  joinedOn: phrase('joined on'),
  expiresOn: phrase('expires on'),
  language: phrase('language'),
  noticeChannels: phrase('notices'),
};

const memberWithCard = prepared((db) =>
  db
    .select({ member: members })
    .from(cards)
    .innerJoin(members, eq(members.id, cards.memberId))
    .where(eq(cards.number, blank('card')))
    .prepare(),
);

function isPin(text: string | null): text is string {
  return pin.safeParse(text).success;
}

function checkLengths(entry: MemberEntry): void {
  for (const field of Object.keys(LONGEST) as (keyof typeof LONGEST)[]) {
    if ((entry[field]?.length ?? 0) > LONGEST[field]) {
      throw new Rejection(
        say(
          'The {field, select, card {card} name {name} email {email} other {phone}} is longer than {limit} characters.',
          { field, limit: LONGEST[field] },
        ),
      );
    }
  }
}

function summaryOfEdit({ name }: MemberRow, changes: MemberEdit): string {
  const names = Object.keys(changes).map((field) => FIELD_NAMES[field]);
  return say('{name}: {labels} // only as a summary', { name, labels: names.join(', ') || 'PIN' });
}

async function applyStatus(tx: Tx, memberId: string, entry: MemberEntry): Promise<void> {
  if (entry.status === 'closed') await close(tx, { memberId });
  if (entry.status !== 'blocked') return;
  await block(tx, {
    memberId,
    reason: entry.blockReason ?? phrase('Blocked in the previous system'),
  });
}

/** A replaced card may still be in someone's pocket, and must stay known as replaced. */
async function addFormerCards({ db }: Tx, memberId: string, former: FormerCard[]): Promise<void> {
  for (const card of former) {
    const row = { ...card, key: barcodeKey(card.number), memberId };
    await db.insert(cards).values(row).onConflictDoNothing();
  }
}

class MemberImporter implements Importer<MemberEntry> {
  private readonly rowsByCard = new Map<string, string>();
  private readonly pinHashes = new WeakMap<MemberEntry, string>();
  private readonly unknownCategories = new Set<string>();

  constructor(private readonly pass: Pass) {}

  async prepare({ db }: View, entries: MemberEntry[]): Promise<void> {
    // One at a time, so that members who are signing in find the hashing threads free.
    for (const entry of entries) {
      if (!isPin(entry.pin)) continue;
      const stored = await memberWithCard(db).get({ card: entry.card });
      if (!stored?.member.pinHash) this.pinHashes.set(entry, await hashSecret('pin', entry.pin));
    }
  }

  async plan(view: View, row: Row<MemberEntry>): Promise<Plan> {
    const { value: entry } = row;
    checkLengths(entry);
    const earlier = this.rowsByCard.get(entry.card);
    if (earlier)
      throw new Rejection(
        say('The card "{card}" is in {cause} too.', {
          card: shortened(entry.card),
          cause: earlier,
        }),
      );
    if (entry.pin !== null && !isPin(entry.pin)) {
      row.warn(phrase('The PIN is not 4 to 12 digits and was left out.'));
    }
    const stored = await memberWithCard(view.db).get({ card: entry.card });
    const custom = statedCustom(this.pass.policy, 'member', row);
    const stated = { ...this.statedIn(entry, !stored), ...custom };
    const plan = stored
      ? await this.update(view, row, stored.member, stated)
      : this.create(entry, stated);
    if (!stored) {
      const made = { of: 'card', number: entry.card, olderThan: this.pass.firstId } as const;
      for (const { message } of await clashesOf(view, made)) row.warn(message);
    }
    this.rowsByCard.set(entry.card, row.name);
    return plan;
  }

  warnings(): string[] {
    const fallback = phrase('New members get the first.');
    return Array.from(this.unknownCategories, (code) =>
      [this.pass.codes.tiers.describeUnknown(code), fallback].join(' '),
    );
  }

  private statedIn(entry: MemberEntry, isNew: boolean): MemberEdit {
    const bringsThem = isNew && entry.own !== undefined;
    const { tiers, branches } = this.pass.codes;
    const tierId = tiers.idOf(entry.tier ?? entry.category, bringsThem);
    if (!tierId && entry.tier !== null) throw new Rejection(tiers.describeUnknown(entry.tier));
    if (!tierId && entry.category && tiers.unknown.includes(entry.category)) {
      this.unknownCategories.add(entry.category);
    }
    const { email, phone, address, note, language, noticeChannels } = entry;
    return {
      name: entry.name ?? undefined,
      email,
      phone,
      address,
      note,
      tierId,
      homeBranchId: branches.idOf(entry.branch, bringsThem),
      joinedOn: entry.joinDate ?? undefined,
      expiresOn: entry.expiryDate,
      language,
      noticeChannels,
    };
  }

  private create(entry: MemberEntry, stated: MemberEdit): Plan {
    const { name, card, keepsHistory } = entry;
    const { formerCards } = ownData(memberData, entry);
    if (name === null) throw new Rejection(phrase('It has no name, and nobody has this card yet.'));
    const pinHash = this.pinHashes.get(entry);
    return {
      outcome: 'created',
      summary: () => say('{name}, card {card} // only as a summary', { name, card }),
      async save(tx) {
        const { id, version } = await insertMember(tx, {
          ...stated,
          keepsHistory,
          name,
          card,
          pinHash,
        });
        await applyStatus(tx, id, entry);
        await addFormerCards(tx, id, formerCards);
        await markNew(tx.db, id, stated);
        return [{ type: 'member', id, version, before: null }];
      },
    };
  }

  private async update(
    view: View,
    { value, warn }: Row<MemberEntry>,
    member: MemberRow,
    stated: MemberEdit,
  ): Promise<Plan> {
    const standing = member.status === 'suspended' ? 'active' : member.status;
    if (value.status !== null && value.status !== standing) {
      warn(
        say(
          'The file has this member as {stated, select, active {active} blocked {blocked} ' +
            'other {closed}}. They stay {status, select, active {active} suspended {suspended} ' +
            'blocked {blocked} other {closed}} here.',
          { stated: value.status, status: member.status },
        ),
      );
    }
    if ((value.keepsHistory ?? member.keepsHistory) !== member.keepsHistory) {
      warn(phrase('Whether a reading history is kept stays as this member has it here.'));
    }
    const { edit, marks, remember } = await this.pass.edits.reconcile<MemberEdit>(
      view,
      { type: 'member', id: member.id },
      {
        current: member,
        stated,
        edit: editOf<MemberEdit>(member, withHeldValues(view.policy, 'member', stated, member)),
      },
    );
    const gainsPin = member.pinHash === null && isPin(value.pin);
    if (edit.isEmpty && !gainsPin) return unchangedBut([remember]);
    const pinHash = gainsPin ? this.pinHashes.get(value) : undefined;
    return {
      outcome: 'updated',
      summary: () => summaryOfEdit(member, edit.after),
      async save(tx) {
        const { id, version } = await editMember(tx, member, edit.after);
        if (pinHash) await storePin(tx, id, pinHash);
        await remember?.(tx);
        return [{ type: 'member', id, version, before: edit.before, pinHash, marks }];
      },
    };
  }
}

export function memberImporter(pass: Pass): Importer<MemberEntry> {
  return new MemberImporter(pass);
}
