import type { VisitState } from '../../apps/kiosk/src/kiosk/visit/machine/state';
import { PIN, type TestKiosk } from './test-kiosk';

export interface Town {
  /** Some are nobody's, or have been replaced. */
  cards: string[];
  barcodes: string[];
  /** Publishers' barcodes, and labels of books with no record. */
  noise: string[];
}

/**
 * Hurried but honest people at one kiosk. Each book is in one person's hands, so a loan to anyone
 * else is wrong. They know only what the screen shows.
 */
export class PassersBy {
  /** The card of whoever brought each book. */
  readonly holders = new Map<string, string>();
  readonly steps: string[] = [];
  private card: string;

  constructor(
    private readonly kiosk: TestKiosk,
    private readonly town: Town,
    private readonly random: () => number,
  ) {
    this.card = this.pick(town.cards);
  }

  async step(): Promise<void> {
    const acts = Object.entries(this.acts());
    const [name, [, act]] = this.pick(
      acts.flatMap((each) => Array<typeof each>(each[1][0]).fill(each)),
    );
    this.kiosk.wait(1);
    this.steps.push(`${this.card} ${name}`);
    await act();
    // On a slow network the next thing is done before the answer comes.
    if (this.random() < 0.7) await this.kiosk.wire.carryAll();
  }

  private get state(): VisitState {
    return this.kiosk.visit.state;
  }

  private acts(): Record<string, [weight: number, act: () => unknown]> {
    const { visit, wire } = this.kiosk;
    const { question, screen } = this.state;
    return {
      'shows a book': [10, () => this.showBook()],
      'shows their card': [3, () => visit.scan(this.card)],
      'shows something else': [2, () => visit.scan(this.pick(this.town.noise))],
      answers: [question ? 20 : 0, () => this.tap(this.answer())],
      'enters their PIN': [
        screen.name === 'pin' && screen.card === this.card ? 25 : 0,
        () => this.tap(() => void visit.enterPin(this.card, PIN)),
      ],
      taps: [question ? 0 : 4, () => this.tap(this.pick(this.buttons()))],
      'falls silent': [1, () => this.fallSilent()],
      'walks away': [4, () => this.walkAway()],
      'waits for one answer': [
        2,
        () => wire.carry(this.pick([undefined, 'answer-lost', 'server-fault'])),
      ],
      'loses the network': [1, () => (wire.weather = 'down')],
      'gets the network back': [2, () => this.kiosk.reconnect()],
    };
  }

  private pick<Item>(items: Item[]): Item {
    return items[Math.floor(this.random() * items.length)]!;
  }

  private tap(press: () => void): void {
    press();
    if (this.random() < 0.3) press();
  }

  private showBook(): void {
    const isTheirs = (barcode: string): boolean =>
      (this.holders.get(barcode) ?? this.card) === this.card;
    const barcode = this.pick(this.town.barcodes.filter(isTheirs));
    if (!barcode) return;
    this.holders.set(barcode, this.card);
    this.steps.push(`  ${barcode}`);
    this.kiosk.visit.scan(barcode);
  }

  private buttons(): (() => void)[] {
    const { visit } = this.kiosk;
    const { screen } = this.state;
    const anywhere = [() => visit.go({ name: 'home' }), () => visit.finish()];
    if (screen.name === 'finish') return [...anywhere, () => visit.sayGoodbye()];
    if (screen.name === 'goodbye') return [() => visit.startOver()];
    const book = screen.name === 'found' ? screen.book : undefined;
    if (screen.name !== 'home' && this.holders.get(book?.barcode ?? '') !== this.card)
      return anywhere;
    return [
      ...anywhere,
      () => visit.goAsPatron({ name: 'borrow', book }),
      () => visit.goAsPatron({ name: 'borrow', book }),
      () => visit.goAsPatron({ name: 'account' }),
      () => visit.go({ name: 'return' }),
    ];
  }

  private answer(): () => void {
    const { question, patron, waiting } = this.state;
    const areTheirs = waiting.every(
      ({ barcode }) => (this.holders.get(barcode) ?? this.card) === this.card,
    );
    const isTrue = patron?.card === this.card && areTheirs;
    const wasTheirCard = question?.about === 'cardOrBook' && question.text === this.card;
    // Offline, some say yes just to get on: their books must then wait for staff.
    const isCareless = wasTheirCard && !this.kiosk.state.isOnline && this.random() < 0.5;
    const truth = isTrue ? 'yes' : 'no';
    const ofCard = isCareless ? 'yes' : 'card';
    const reply = wasTheirCard ? ofCard : truth;
    this.steps.push(`  ${question?.about}: ${reply}`);
    // A second tap lands on whatever question is there by then.
    return () => this.kiosk.visit.answer(this.state.question?.id ?? 0, reply);
  }

  private async fallSilent(): Promise<void> {
    const { visit, wire } = this.kiosk;
    await wire.carryAll();
    this.kiosk.wait(40);
    visit.noticeSilence();
    if (this.random() < 0.7) return;
    this.kiosk.wait(20);
    visit.startOver();
  }

  /** Nothing can tell a newcomer from a patron in mid-visit, so there they show their card first. */
  private async walkAway(): Promise<void> {
    const cause = this.random();
    if (cause < 0.3) await this.fallSilent();
    else if (cause < 0.5 && !this.state.question) this.kiosk.visit.finish();
    this.kiosk.wait(12);
    this.card = this.pick(this.town.cards);
    const { patron, question, hasFinished, task } = this.state;
    const isInDoubt = hasFinished || (question && question.about !== 'earlier');
    const showsCard = task || (patron && !isInDoubt) || this.random() < 0.4;
    this.steps.push(`  ${this.card} comes${showsCard ? ' and shows their card' : ''}`);
    if (showsCard) this.kiosk.visit.scan(this.card);
    else this.showBook();
  }
}
