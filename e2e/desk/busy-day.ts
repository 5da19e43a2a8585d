import type { TestLibrary, TestMember } from '@carrel/api/testing';
import { ambiguous, EMPTY_DESK } from '../../apps/staff/src/desk/machine/state';
import type { Mode, Served } from '../../apps/staff/src/desk/machine/tasks';
import type { Answer } from '../../apps/staff/src/desk/machine/transition';
import { TestDesk } from './test-desk';
import { Witness, type Happening } from './witness';

export interface Town {
  t: TestLibrary;
  people: (TestMember & { name: string })[];
  /** A name that two of them share. */
  sharedName: string;
  replacedCard: string;
  newCard: string;
  /** The number of both a person's card and a copy. */
  twinNumber: string;
  barcodes: string[];
  isbn: string;
}

/** One seeded day of everything that staff, members and the network can do to a desk. */
export class BusyDay {
  readonly desk: TestDesk;
  readonly witness = new Witness();
  private readonly shelf: string[];
  private readonly taken: string[] = [];

  constructor(
    private readonly town: Town,
    private readonly random: () => number,
  ) {
    this.desk = new TestDesk(town.t);
    this.desk.onChange = (before, after) => this.witness.watch(before, after);
    this.shelf = [...town.barcodes];
  }

  async play(steps: number): Promise<void> {
    const { desk, town } = this;
    const moves: [weight: number, move: () => unknown][] = [
      [24, () => this.scanCopy()],
      [12, () => this.showPerson()],
      [7, () => this.showStranger()],
      [2, () => this.scan(this.pick([town.isbn, '399999']), { kind: 'noise' })],
      [1, () => this.scan(town.twinNumber, { kind: 'noise' })],
      [2, () => this.scanWithoutLooking()],
      [4, () => (desk.mode = this.pick<Mode>(['auto', 'auto', 'auto', 'return', 'renew']))],
      [2, () => this.finish()],
      [10, () => this.answerQuestion()],
      [4, () => this.dealWithAlert()],
      [3, () => this.walkAway()],
      [3, () => desk.wire.carry(this.pick(['answer-lost', 'server-fault'] as const))],
      [1, () => (desk.wire.weather = this.pick(['down', 'signed-out'] as const))],
      [5, () => this.comeBack()],
      [2, () => this.reload()],
    ];
    const hat = moves.flatMap(([weight, move]) => Array<() => unknown>(weight).fill(move));
    await desk.wire.carryAll();
    for (let step = 0; step < steps; step++) {
      town.t.advance({ minutes: 1 / 60 });
      await this.pick(hat)();
      // So the next move may come while any call is under way.
      for (let calls = this.pick([0, 0, 1, 2, 5]); calls > 0; calls--) await desk.wire.carry();
    }
    await this.closeUp();
  }

  private pick<Value>(values: readonly Value[]): Value {
    return values[Math.floor(this.random() * values.length)]!;
  }

  private click(press: () => void): void {
    press();
    if (this.random() < 0.3) press();
  }

  private scan(text: string, happening: Happening): void {
    this.desk.type(text);
    this.witness.saw({ ...happening, id: this.desk.lastId });
  }

  private scanCopy(): void {
    const isAgain = this.taken.length > 0 && (this.shelf.length === 0 || this.random() < 0.2);
    const barcode = isAgain ? this.pick(this.taken) : this.shelf.shift()!;
    this.taken.push(barcode);
    this.scan(barcode, { kind: 'copy', barcode });
  }

  private showPerson(): void {
    const { card, name, memberId } = this.pick(this.town.people);
    const how = this.pick(['card', 'card', 'name', 'click']);
    const isByClick = how === 'click' || card === this.town.twinNumber;
    if (!isByClick) {
      const isByName = how === 'name' && name !== this.town.sharedName;
      return this.scan(isByName ? name : card, { kind: 'person', card });
    }
    this.click(() => {
      this.desk.engine.ask({ kind: 'serve', memberId });
      this.witness.saw({ kind: 'person', card, isChosen: true, id: this.desk.lastId });
    });
  }

  private showStranger(): void {
    const { people, sharedName, replacedCard, newCard } = this.town;
    const text = this.pick(['29998', '29999', 'Nobody Known', sharedName, replacedCard]);
    // Offline, an unknown card is taken for a person's, whose loans the server then refuses.
    const meant = people.filter(
      ({ name, card }) => name === text || (text === replacedCard && card === newCard),
    );
    this.scan(text, { kind: 'stranger', mayBe: meant.map(({ card }) => card) });
  }

  /** The queue moves on before any question is on the screen. */
  private scanWithoutLooking(): void {
    const { people, sharedName, twinNumber } = this.town;
    const mayBe = people.filter(({ name }) => name === sharedName).map(({ card }) => card);
    if (this.random() < 0.5) this.scan(twinNumber, { kind: 'noise' });
    else this.scan(sharedName, { kind: 'stranger', mayBe });
    this.scanCopy();
    const card = this.pick(mayBe);
    this.scan(card, { kind: 'person', card });
  }

  private finish(): void {
    this.click(() => {
      this.desk.engine.ask({ kind: 'serve', memberId: null });
      this.witness.saw({ kind: 'finish', id: this.desk.lastId });
    });
  }

  private tellApart(): void {
    const { desk, witness } = this;
    const { id, task } = ambiguous(desk.state) ?? {};
    if (!id || task?.kind !== 'scan') return;
    const as = this.pick(['card', 'copy', 'neither'] as const);
    const happenings = {
      card: { kind: 'person', card: task.text },
      copy: { kind: 'copy', barcode: task.text },
      neither: { kind: 'stranger' },
    } as const;
    witness.sawAnswer({ ...happenings[as], id }, desk.state);
    this.click(() => desk.engine.dispatch({ type: 'told-apart', id, as }));
  }

  private answerQuestion(): void {
    const { desk, witness } = this;
    const { doubts, member } = desk.state;
    const doubt = doubts.at(-1);
    if (ambiguous(desk.state) || !doubt) return this.tellApart();
    const people: Served[] = [...(doubt.candidates ?? []), ...(member ? [member, member] : [])];
    const answer = this.pick<Answer>([...people, 'return', 'nobody']);
    const isPerson = typeof answer === 'object';
    witness.sawAnswer(
      isPerson ? { kind: 'person', card: answer.card, isChosen: true } : { kind: 'finish' },
      desk.state,
    );
    this.click(() => desk.engine.answer(doubt.id, answer));
  }

  private dealWithAlert(): void {
    const { desk, witness } = this;
    if (desk.pinned.length === 0) return;
    const { id, outcome } = this.pick(desk.pinned);
    const { member } = desk.state;
    witness.dealtWith.add(id);
    if (outcome.kind === 'refused' && outcome.task.kind === 'lend') {
      const task = { ...outcome.task, returnFirst: true, override: { reason: 'Just this once' } };
      this.click(() => desk.engine.retry(id, task));
    } else if (outcome.kind === 'unclaimed' && member) {
      witness.sawOrder(outcome.item.barcode, member.card);
      this.click(() => desk.engine.retry(id, { kind: 'lend', item: outcome.item, member }));
    } else {
      desk.engine.dispatch({ type: 'entry-changed', entryId: id, change: { needsAction: false } });
    }
  }

  private walkAway(): void {
    this.town.t.advance({ minutes: 10 });
    this.witness.saw({ kind: 'pause' });
  }

  private comeBack(): void {
    const { desk, town } = this;
    const { wire } = desk;
    if (wire.weather === 'signed-out') wire.caller = this.pick([town.t.admin, town.t.librarian]);
    wire.weather = 'fine';
    void desk.engine.check();
  }

  /** A tab is closed only when it has nothing that it would warn of. */
  private async reload(): Promise<void> {
    const { desk } = this;
    await desk.wire.cut({ arrives: this.random() < 0.5 });
    const isClear = desk.state.queue.length + desk.state.held.length + desk.pinned.length === 0;
    if (isClear) this.witness.saw({ kind: 'finish' });
    desk.load(isClear ? EMPTY_DESK : desk.state);
  }

  private async closeUp(): Promise<void> {
    const { desk } = this;
    this.finish();
    await desk.reconnect();
    while (ambiguous(desk.state)) {
      this.tellApart();
      await desk.wire.carryAll();
    }
  }
}
