import { addMillis, DAY, MINUTE, phrase, type Instant } from '@carrel/domain';
import type { Tx } from '../../kernel';
import { requireMember } from '../../records';
import { changeCopyStatus } from '../catalog';
import { checkin, checkout, renewLoan } from '../circulation';
import { place as placeHold } from '../holds';
import { charge, pay, waiveDebt } from '../ledger';
import { block } from '../members';
import type { SampleMember } from './people';
import type { StockedTitle } from './stock';

export const STORY_DAYS = 120;

/** What someone trying the kiosk can expect of each card. They belong to the first members. */
export const CARD_NOTES = [
  phrase('In good standing, with books on loan and a hold to collect'),
  phrase('Has an overdue book and a small fine'),
  phrase('Nothing on loan'),
  phrase('Owes too much to borrow'),
];

interface Scene {
  at: Instant;
  play(tx: Tx): Promise<unknown>;
}

/** The sample library's past, told through the same use cases as real work. */
export class Story {
  private readonly scenes: Scene[] = [];
  private readonly reserved = new Set<StockedTitle>();

  constructor(
    private readonly today: Instant,
    private readonly stock: StockedTitle[],
    private readonly members: SampleMember[],
  ) {
    this.tellFeaturedLoans();
    this.tellHolds();
    this.tellMishaps();
    this.tellEverydayLoans();
  }

  inOrder(): Scene[] {
    return this.scenes.toSorted((first, second) => first.at.localeCompare(second.at));
  }

  private tellFeaturedLoans(): void {
    this.lend(0, 'Middlemarch', 19);
    this.lend(0, 'Cosmos', 4);
    this.lend(0, 'Matilda', 30, 16);
    this.lend(1, 'Rebecca', 37);
    this.lend(1, 'Pedro Páramo', 50, 11);
    this.lend(1, 'Ficciones', 6);
    this.lend(3, 'Ulysses', 80, 20);
    this.lend(4, 'Emma', 41);
    this.lend(5, 'Holes', 17);
  }

  private tellHolds(): void {
    this.lend(6, 'Dune', 12, 0.2);
    this.hold(0, 'Dune', 8);
    this.lend(7, 'The Martian', 9);
    for (const [place, member] of [8, 9, 0, 10].entries())
      this.hold(member, 'The Martian', 7 - place);
    this.lend(11, 'Educated', 10, 0.5);
    this.hold(12, 'Educated', 5);
    // These are on the shelf, so they make the pull list.
    this.hold(13, 'Kindred', 1);
    this.hold(14, 'Gone Girl', 0.3);
  }

  private tellMishaps(): void {
    const { memberId } = this.member(15);
    this.lend(15, 'Dracula', 40);
    this.setStatus('Dracula', 'lost', 22);
    this.on(21, (tx) => waiveDebt(tx, { memberId, amount: 4_00, reason: 'First loss' }));
    this.on(3, (tx) => pay(tx, { memberId, amount: 5_00, method: 'card' }));
    this.setStatus('Goodnight Moon', 'under_repair', 6);
    this.on(2, (tx) =>
      charge(tx, {
        memberId: this.member(16).memberId,
        amount: 2_00,
        category: 'fee',
        note: 'Replacement card',
      }),
    );
    this.on(0.1, (tx) =>
      block(tx, { memberId: this.member(17).memberId, reason: 'Address to be confirmed' }),
    );
  }

  /** Strides that share no factor with the counts spread the loans without a random source. */
  private tellEverydayLoans(): void {
    const titles = this.stock.filter((title) => !this.reserved.has(title));
    const regulars = this.members.slice(6);
    const busyUntil = new Map<StockedTitle, number>();
    for (let turn = 0, daysAgo = STORY_DAYS - 1; daysAgo > 0.02; turn++) {
      // Every other loan is of a favourite, so that some titles are popular and some never go out.
      const title = titles[turn % 2 === 0 ? (turn * 37) % titles.length : ((turn * 7) % 23) * 7];
      const back = daysAgo - (turn % 11 === 0 ? 18 : 3 + ((turn * 5) % 9));
      if (title && daysAgo < (busyUntil.get(title) ?? Infinity)) {
        this.everydayLoan(6 + ((turn * 5) % regulars.length), title.title, daysAgo, back);
        busyUntil.set(title, back);
      }
      daysAgo -= 0.05 + ((turn * 13) % 17) / 40;
    }
  }

  private everydayLoan(member: number, title: string, daysAgo: number, back: number): void {
    const { memberId } = this.member(member);
    // These two have a story of their own, and may be in no state to borrow.
    if (member === 15 || member === 16) return;
    this.lend(member, title, daysAgo, back > 0 ? back : undefined);
    if (back <= 0) return;
    if (member % 4 === 0 && daysAgo - back < 12) {
      const { barcode } = this.copyOf(title);
      this.on(back + 1, (tx) => renewLoan(tx, { barcode, override: { reason: 'Class project' } }));
    }
    this.on(back, async (tx) => {
      const { balance } = await requireMember(tx.db, memberId);
      if (balance > 0) await pay(tx, { memberId, amount: balance, method: 'cash' });
    });
  }

  private lend(member: number, title: string, daysAgo: number, backDaysAgo?: number): void {
    const { card } = this.member(member);
    const { barcode } = this.copyOf(title);
    this.on(daysAgo, (tx) =>
      checkout(tx, { card, barcode, override: { reason: 'Class project' } }),
    );
    if (backDaysAgo !== undefined) this.on(backDaysAgo, (tx) => checkin(tx, { barcode }));
  }

  private hold(member: number, title: string, daysAgo: number): void {
    const { memberId } = this.member(member);
    const { titleId } = this.titled(title);
    this.on(daysAgo, (tx) => placeHold(tx, { memberId, titleId }));
  }

  private setStatus(title: string, status: 'lost' | 'under_repair', daysAgo: number): void {
    const { copyId } = this.copyOf(title);
    this.on(daysAgo, (tx) => changeCopyStatus(tx, { copyId, status }));
  }

  private on(daysAgo: number, play: Scene['play']): void {
    const at = addMillis(this.today, -Math.round((daysAgo * DAY) / MINUTE) * MINUTE);
    this.scenes.push({ at, play });
  }

  private titled(name: string): StockedTitle {
    const title = required(this.stock.find((each) => each.title === name));
    this.reserved.add(title);
    return title;
  }

  private copyOf(name: string): StockedTitle['copies'][number] {
    return required(this.titled(name).copies[0]);
  }

  private member(index: number): SampleMember {
    return required(this.members[index]);
  }
}

function required<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('The sample story names something that is not there.');
  return value;
}
