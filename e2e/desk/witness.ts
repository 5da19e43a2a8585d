import { itemIn } from '../../apps/staff/src/desk/machine/log';
import type { DeskState, Entry } from '../../apps/staff/src/desk/machine/state';
import { isCopyTask } from '../../apps/staff/src/desk/machine/tasks';

/** What happened in front of the desk. A person is known by a card that is or was theirs. */
export type Happening = { id?: string } & (
  | { kind: 'person'; card: string; isChosen?: boolean }
  /** With the cards of those whom it may mean. */
  | { kind: 'stranger'; mayBe?: string[] }
  | { kind: 'finish' | 'pause' | 'noise' }
  | { kind: 'copy'; barcode: string }
);

const REFUSALS = ['refused', 'unclaimed', 'conflict'];

/** Someone who watches the desk and its screen, and shares none of its reasoning. */
export class Witness {
  readonly entries = new Map<string, Entry>();
  /** Refusals that left the screen though nobody dealt with them. */
  readonly vanished: Entry[] = [];
  readonly dealtWith = new Set<string>();
  readonly shownWaiting = new Set<string>();
  /** Scans and clicks that were made before a question came up. */
  private readonly madeBlind = new Set<string>();
  private readonly story: Happening[] = [];
  private readonly ordered: string[] = [];

  saw(happening: Happening): void {
    this.story.push(happening);
  }

  /** An answer is about what is on the screen, so it comes before the scans that are still queued. */
  sawAnswer(happening: Happening, { queue }: DeskState): void {
    const next = queue.find(({ task }) => !isCopyTask(task));
    const index = this.story.findIndex(({ id }) => id !== undefined && id === next?.id);
    this.story.splice(index < 0 ? this.story.length : index, 0, happening);
  }

  /** Staff pressed a button that names both the copy and the member. */
  sawOrder(barcode: string, card: string): void {
    this.ordered.push(`${barcode} to ${card}`);
  }

  watch(before: DeskState, after: DeskState): void {
    for (const { id } of after.held) this.shownWaiting.add(id);
    if (after.doubts.some(({ id }) => !before.doubts.some((old) => old.id === id)))
      for (const { id } of after.queue) this.madeBlind.add(id);
    const news = after.log.filter(({ id }) => !before.log.some((old) => old.id === id));
    for (const entry of news) this.entries.set(entry.id, entry);
    for (const entry of before.log) {
      if (!entry.needsAction || !REFUSALS.includes(entry.outcome.kind)) continue;
      if (after.log.some(({ id, needsAction }) => id === entry.id && needsAction)) continue;
      const barcode = itemIn(entry.outcome)?.barcode;
      const hasNews = barcode && news.some(({ outcome }) => itemIn(outcome)?.barcode === barcode);
      if (!hasNews && !this.dealtWith.has(entry.id)) this.vanished.push(entry);
    }
  }

  /**
   * Each as "BARCODE to CARD": to the last person identified. One that was seen to wait goes to
   * someone who is chosen, or whose card it may have come with, once the question is up.
   */
  rightfulLoans(): string[] {
    const loans = [...this.ordered];
    let current: string | undefined;
    let mayBe: string[] = [];
    let waiting: { barcode: string; mayBe: string[] }[] = [];
    for (const happening of this.story) {
      if (happening.kind === 'noise') continue;
      if (happening.kind === 'copy') {
        if (this.shownWaiting.has(happening.id ?? ''))
          waiting.push({ barcode: happening.barcode, mayBe });
        else if (current) loans.push(`${happening.barcode} to ${current}`);
      } else if (happening.kind === 'person' && !this.entries.has(happening.id ?? '')) {
        const { id = '', card, isChosen } = happening;
        const theirs = waiting.splice(0).filter((copy) => isChosen || copy.mayBe.includes(card));
        if (!this.madeBlind.has(id))
          loans.push(...theirs.map(({ barcode }) => `${barcode} to ${card}`));
        current = card;
        mayBe = [card];
      } else {
        // That includes a person whom the desk said that it could not look up.
        current = undefined;
        if (happening.kind === 'stranger') mayBe = happening.mayBe ?? [];
        else if (happening.kind !== 'pause') mayBe = [];
        if (happening.kind === 'finish') waiting = [];
      }
    }
    return loans;
  }

  /** Copies that were scanned, and of which the screen never said what became. */
  unaccountedFor(): string[] {
    const told = [...this.entries.values()].map(({ outcome }) => itemIn(outcome)?.barcode);
    return this.story.flatMap((happening) =>
      happening.kind === 'copy' &&
      !this.entries.has(happening.id ?? '') &&
      !told.includes(happening.barcode)
        ? [happening.barcode]
        : [],
    );
  }
}
