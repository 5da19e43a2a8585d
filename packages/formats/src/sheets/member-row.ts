import { phrase, say } from '@carrel/domain';
import type { MemberEntry } from '../entries';
import { cleanLine, distinct, shortened } from '../text/clean';
import { readDate } from '../values/date';
import { wholeNumberText } from '../values/isbn';
import type { Standing } from '../words/lending-words';
import type { Cells } from './cells';
import type { MemberField } from './lending-fields';

type Row = Cells<MemberField>;

const EMAIL =
  /^(?:mailto:|[^<>@]*<)?([^\s@<>,;]+@[^\s@<>,;.]+(?:\.[^\s@<>,;.]+)+)>?((?:[,;] ?\S+@\S+)*)$/;

function joined(separator: string, parts: (string | null)[]): string | null {
  return parts.filter(Boolean).join(separator) || null;
}

/** In the order of the file's columns, which is that of its country. */
function addressOf(row: Row): string | null {
  const street = [row.text('streetNumber'), row.paragraphs('address')];
  const [city, code] = [row.text('city'), row.text('postalCode')];
  const isCodeFirst = row.isLeftOf('postalCode', 'city');
  return joined(', ', [
    joined(' ', row.isLeftOf('address', 'streetNumber') ? street.toReversed() : street),
    row.text('address2'),
    joined(' ', [isCodeFirst ? code : null, city]),
    joined(' ', [row.text('region'), isCodeFirst ? null : code]),
    row.text('country'),
  ]);
}

/** Carrel suspends for a debt and goes by the expiry date. Another system's word has neither. */
function lapseOf(row: Row, written: Standing | null): string | null {
  if (written === 'suspended' && !row.style.exact)
    return phrase('Suspended in the previous system');
  const hasNoDate = written === 'expired' && row.peek('expiryDate') === null;
  return hasNoDate ? phrase('Expired in the previous system') : null;
}

function nameOf(row: Row): string | null {
  const [first, last] = [row.peek('firstName'), row.peek('lastName')];
  const whole = row.text('name');
  if (whole && Boolean(first) === Boolean(last)) return whole;
  // Spanish and Portuguese names have two surnames, often in two columns.
  const surnames = joined(' ', distinct(row.all('lastName').map(cleanLine)));
  const given = row.text('firstName');
  if (whole?.includes(given ?? surnames ?? '')) return whole;
  // Beside only a first or only a last name, "Name" is the other one.
  return joined(' ', [given ?? whole, row.text('middleName'), surnames ?? whole]);
}

function emailOf(row: Row): string | null {
  return row.optional('email', 'email', (text) => {
    const [, first = null, others] = EMAIL.exec(text) ?? [];
    if (others) {
      row.warnings.push(
        say('A member has one email address: the first of "{text}" was kept.', {
          text: shortened(text),
        }),
      );
    }
    return first;
  });
}

/** Koha writes the day on which a ban ends, and 9999-12-31 for one that does not. */
function banOf(row: Row): { isInForce: boolean | null; until: string | null } {
  const until = readDate(row.peek('blocked') ?? '', row.style.dates);
  const isBlocked = row.flag('blocked');
  if (until === null) return { isInForce: isBlocked, until };
  return { isInForce: until >= row.style.today, until: until.startsWith('9999') ? null : until };
}

function standingOf(row: Row): Pick<MemberEntry, 'status' | 'blockReason'> {
  const [written = null] = row.meanings<Standing>('status');
  const { isInForce, until } = banOf(row);
  const [isActive, hasLostCard] = [row.flag('active'), row.flag('cardLost')];
  const comment = row.text('blockReason');
  const isUnexplained = comment !== null && written === null && isInForce === null;

  if (written === 'closed' || isActive === false) return { status: 'closed', blockReason: comment };
  if (written === 'blocked' || isInForce || isUnexplained) {
    if (isInForce && until) {
      row.warnings.push(say('The ban ends on {date}. Unblock the member then.', { date: until }));
    }
    const end = isInForce && until ? say('Blocked until {date}', { date: until }) : null;
    return { status: 'blocked', blockReason: joined('. ', [comment, end]) };
  }
  const lapse = lapseOf(row, written);
  if (lapse) return { status: 'blocked', blockReason: comment ?? lapse };
  if (comment) row.strayWords.push(say('Earlier block: {reason}', { reason: comment }));
  if (hasLostCard) return { status: 'blocked', blockReason: phrase('The card was reported lost') };
  const isStated = written !== null || isActive === true || isInForce === false;
  return { status: isStated ? 'active' : null, blockReason: null };
}

export function readMemberRow(row: Row): MemberEntry {
  return {
    card: row.required('card', row.identifier('card')),
    name: nameOf(row),
    email: emailOf(row),
    phone: row.optional('phone', 'number', wholeNumberText),
    address: addressOf(row),
    tier: row.text('tier'),
    category: row.peek('tier') === null ? row.text('category') : null,
    branch: row.text('branch'),
    joinDate: row.date('joinDate'),
    expiryDate: row.date('expiryDate'),
    pin: row.text('pin'),
    ...standingOf(row),
    note: row.note('note'),
  };
}
