import type { Contents, KeptClosed, WaysIn } from '@carrel/api/restore';
import type { Wholeness } from '@carrel/db';
import type { Instant } from '@carrel/domain';
import { tellsAll, type Reconciled, type Replaced } from '../backups/reconcile';
import type { Restored } from '../backups/restore';

const LOST = 'Whatever was only in its -wal file is lost.';

const DOUBTS: Record<Exclude<Wholeness, 'whole'>, string> = {
  unmarked:
    'An earlier Carrel wrote this file. It is whole if it is a backup, or if that Carrel had been ' +
    'stopped. If it was running or had crashed, restore again with its -wal file beside it.',
  'log unindexed':
    'Its -wal file was used, but without the -shm file it cannot be proved complete. ' +
    'Check that the time above is when work stopped.',
  'log missing': LOST,
  'log cut short': 'Whatever was in the missing part of its -wal file is lost.',
  'log foreign': `The -wal file beside it is not its own, and was not used. ${LOST}`,
};
const PARTIAL: Wholeness[] = ['log missing', 'log cut short', 'log foreign'];

const WORK: Record<string, [one: string, many?: string]> = {
  'loan.opened': ['checkout'],
  'loan.returned': ['return'],
  'loan.renewed': ['renewal'],
  'hold.placed': ['hold'],
  'ledger.paid': ['payment'],
  'ledger.charged': ['charge'],
  'ledger.waived': ['waiver'],
  'ledger.refunded': ['refund'],
  'member.registered': ['new member'],
  'title.added': ['new title'],
  'copy.added': ['new copy', 'new copies'],
  'import.finished': ['import'],
  'staff.added': ['new staff account'],
  'token.created': ['new token'],
  'kiosk.paired': ['kiosk pairing'],
};

function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

function timeIn(timeZone: string, at: Instant): string {
  // Swedish writes dates as ISO 8601 does.
  const format = new Intl.DateTimeFormat('sv', {
    dateStyle: 'short',
    timeStyle: 'short',
    timeZone,
  });
  return `${format.format(new Date(at))} (${timeZone})`;
}

function inWords(contents: Contents): string {
  const counts = [
    counted(contents.titles, 'title'),
    counted(contents.copies, 'copy', 'copies'),
    counted(contents.members, 'member'),
    counted(contents.openLoans, 'open loan'),
    counted(contents.liveHolds, 'hold'),
    counted(contents.ledgerEntries, 'ledger entry', 'ledger entries'),
  ];
  return `${contents.name ?? 'A library'}: ${counts.join(', ')}.`;
}

/** Nothing for an empty list. */
function listed(label: string, items: string[] = []): string[] {
  return items.length > 0 ? [`  ${label}: ${items.join(', ')}`] : [];
}

function headed(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? [heading, ...lines] : [];
}

function leftBehind(replaced: Replaced, timeZone: string): string[] {
  if (replaced.is === 'unreadable')
    return [
      'The data that it replaced could not be read. Any work done after that time is missing.',
    ];
  if (replaced.is === 'another')
    return [`Warning: it replaced a different library. ${inWords(replaced.contents)}`];
  if (replaced.is !== 'same') return ['Any work done after that time is missing.'];
  const { work, lastDoneAt } = replaced.sequel ?? {};
  if (!work?.size || !lastDoneAt) return ['No later work was left behind.'];
  const total = [...work.values()].reduce((sum, times) => sum + times);
  const named = Object.entries(WORK).flatMap(([type, nouns]) => {
    const times = work.get(type);
    return times ? [counted(times, ...nouns)] : [];
  });
  return [
    `Left behind: ${counted(total, 'change')} made since, up to ${timeIn(timeZone, lastDoneAt)}` +
      (named.length > 0 ? `, with ${named.join(', ')}. Enter these again.` : '.'),
  ];
}

function keptClosed(closed: KeptClosed): string[] {
  const { done, refused } = closed.members;
  const members = (label: string, cards: string[] = []): string[] =>
    listed(label, cards.length > 0 ? [counted(cards.length, 'member')] : []);
  const history = new Set([...(done.history ?? []), ...(done.keepsHistory ?? [])]);
  return [
    ...headed('Kept closed, as they were after the backup (--exact would bring them back):', [
      ...listed('Revoked tokens', closed.tokens),
      ...listed('Revoked kiosks', closed.kiosks),
      ...listed('Signed out', closed.signIns > 0 ? [counted(closed.signIns, 'session')] : []),
      ...listed('Staff who were disabled, made librarians or given a new email', closed.staff),
      ...listed('Staff who keep their newer password', closed.passwords),
      ...listed('SIP2 accounts that were disabled, removed or changed', closed.sip2Accounts),
      ...members('Replaced cards', done.card),
      ...members('Newer PINs', done.pin),
      ...members('Blocked or closed', done.standing),
      ...members('Reading history erased again', [...history]),
      ...members('Erased again', done.person),
    ]),
    ...headed(
      'No administrator in the backup can still sign in, so these were brought along:',
      listed('Administrators', closed.administratorsBrought),
    ),
    ...headed('Warning: these members, by card number, are back as they were. See to them:', [
      ...listed(
        'Erased since, but with loans or money here; settle and erase again',
        refused.person,
      ),
      ...listed('Closed since, but with loans or debt here', refused.standing),
      ...listed('Given a new card whose number is taken here; the old one works', refused.card),
    ]),
  ];
}

function stillOpen(open: WaysIn, isPartlyKnown: boolean): string[] {
  const since = isPartlyKnown ? 'since the newest backup that could be read' : 'since this backup';
  return [
    `Warning: whatever was revoked, disabled or signed out ${since} works again, old passwords, ` +
      'PINs and cards are back, and so are people erased since. Check who can get in, with ' +
      '`carrel token revoke ID` and in Settings.',
    ...listed(
      'Tokens',
      open.tokens.map(({ id, name, role }) => `${name} (${role}, ${id})`),
    ),
    ...listed(
      'Staff',
      open.staff.map(({ email, role }) => `${email} (${role})`),
    ),
    ...listed(
      'Kiosks',
      open.kiosks.map(({ name }) => name),
    ),
    ...listed(
      'SIP2 accounts',
      open.sip2Accounts.map(({ name }) => name),
    ),
  ];
}

function firstPins(ended: number): string[] {
  if (ended === 0) return [];
  return [
    `Slips and links for a first PIN may have been used since, so those of ${counted(ended, 'member')} ` +
      'no longer work. Issue them again under Members.',
  ];
}

function sinceThen(reconciled: Reconciled, timeZone: string): string[] {
  const { replaced, closed, firstPinsEnded, open } = reconciled;
  const isKnown = closed && tellsAll(replaced);
  return [
    ...leftBehind(replaced, timeZone),
    ...(closed ? keptClosed(closed) : []),
    ...firstPins(firstPinsEnded),
    ...(isKnown ? [] : stillOpen(open, closed !== undefined)),
  ];
}

/** Programs read the first line. */
export function restoreReport(file: string, restored: Restored): string[] {
  const { contents, wholeness, kept, brokenChecks, reconciled } = restored;
  const { lastDoneAt, timeZone } = contents;
  const what = PARTIAL.includes(wholeness) ? `only part of a library from ${file}` : file;
  return [
    `Restored ${what}.${kept ? ` The data that it replaced is in ${kept}` : ''}`,
    inWords(contents),
    lastDoneAt
      ? `The last thing done in it was at ${timeIn(timeZone, lastDoneAt)}.`
      : 'Warning: nothing was ever done in it.',
    ...(wholeness === 'whole' ? [] : [`Warning: ${DOUBTS[wholeness]}`]),
    ...headed(
      'Warning: it fails these checks:',
      brokenChecks.map((name) => `  ${name}`),
    ),
    ...(reconciled ? sinceThen(reconciled, timeZone) : []),
  ];
}
