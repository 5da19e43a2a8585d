import fc from 'fast-check';

const HOUR = 3_600_000;
export const START = Date.parse('2026-03-02T09:00:00Z');
export const MEMBERS = 3;
export const COPIES = 3;
/** The last member's membership ends on this day. */
export const EXPIRES_ON = '2026-04-20';

type Way = 'desk' | 'kiosk' | 'sip2' | 'drop';

/** Something that happened to a book, or to money, and how the server came to hear of it. */
export interface Happening {
  what: 'borrow' | 'return' | 'scan' | 'renew' | 'lose' | 'pay';
  at: number;
  member: number;
  copy: number;
  way: Way;
  /** When it reaches the server. A second time is a repeat. */
  arrivals: number[];
  /** What the device's clock showed. */
  statedAt: number;
}

const die = fc.record({
  hoursOn: fc.oneof(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 200 })),
  member: fc.nat(MEMBERS - 1),
  copy: fc.nat(COPIES - 1),
  roll: fc.nat(19),
  way: fc.constantFrom<Way>('desk', 'desk', 'kiosk', 'kiosk', 'sip2', 'drop'),
  hoursLate: fc.oneof(fc.integer({ min: 1, max: 72 }), fc.integer({ min: 1, max: 900 })),
  hoursToRepeat: fc.option(fc.integer({ min: 1, max: 200 }), { freq: 2 }),
  clock: fc.nat(119),
});
type Die = typeof die extends fc.Arbitrary<infer Value> ? Value : never;

/** The library's day runs from 9 to 17, so a clock that is some minutes out keeps the date. */
function duringTheDay(time: number): number {
  const hour = new Date(time).getUTCHours();
  return hour >= 9 && hour <= 17 ? time : duringTheDay(time + HOUR);
}

function statedTime(at: number, { clock }: Die): number {
  if (clock === 0) return at - START;
  if (clock === 1) return at + 400 * 24 * HOUR;
  return at + ((clock % 5) - 2) * 10 * 60_000;
}

function whatHappens(isOut: boolean, isLost: boolean, roll: number): Happening['what'] {
  if (roll < 2) return 'pay';
  if (!isOut) return roll < 6 ? 'scan' : 'borrow';
  if (isLost || roll > 6) return 'return';
  return roll === 2 ? 'lose' : 'renew';
}

function wayOf(what: Happening['what'], way: Way, hasExpired: boolean): Way {
  if (what === 'pay') return 'sip2';
  if (what === 'scan' || what === 'lose') return 'desk';
  if (what === 'renew') return way === 'sip2' ? way : 'desk';
  // Only a device that is offline lends to someone whose membership has ended.
  if (what === 'borrow' && (way === 'drop' || (hasExpired && way === 'desk'))) return 'kiosk';
  return way;
}

/** Only what can happen: a book is borrowed from the shelf, and returned by whoever has it. */
function playOut(dice: Die[]): Happening[] {
  const holders = new Map<number, number>();
  const lost = new Set<number>();
  const inDropUntil = new Map<number, number>();
  let at = START;
  return dice.flatMap((each): Happening[] => {
    const { copy, hoursToRepeat } = each;
    at = duringTheDay(at + each.hoursOn * HOUR);
    if (at <= (inDropUntil.get(copy) ?? 0)) return [];
    const what = whatHappens(holders.has(copy), lost.has(copy), each.roll);
    const member = what === 'pay' ? each.member : (holders.get(copy) ?? each.member);
    const hasExpired = member === MEMBERS - 1 && at > Date.parse(`${EXPIRES_ON}T23:59Z`);
    const way = wayOf(what, each.way, hasExpired);
    if (what === 'borrow') holders.set(copy, member);
    if (what === 'lose') lost.add(copy);
    if (what === 'return') for (const state of [holders, lost]) state.delete(copy);

    const happened = { what, at, member, copy, way };
    if (way === 'desk') return [{ ...happened, statedAt: at, arrivals: [at] }];
    const statedAt = way === 'drop' ? at : statedTime(at, each);
    const isBrief = way === 'drop' || statedAt > at + HOUR;
    const arrival = at + ((isBrief ? each.hoursLate % 72 : each.hoursLate) + 0.5) * HOUR;
    if (way === 'drop') inDropUntil.set(copy, arrival);
    const repeats = way !== 'drop' && hoursToRepeat ? [arrival + hoursToRepeat * HOUR] : [];
    return [{ ...happened, statedAt, arrivals: [arrival, ...repeats] }];
  });
}

export const physicalHistories = fc
  .noBias(fc.array(die, { minLength: 40, maxLength: 40 }))
  .map(playOut);
