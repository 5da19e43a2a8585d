import { refusal } from '@carrel/domain';
import { looseEndsIn } from '../machine/loose-ends';
import { ambiguous, restore, type Entry } from '../machine/state';
import { isCopyTask, type CopyTask, type Outcome, type Task, type Waiting } from '../machine/tasks';
import { transition, type Answer, type DeskEvent } from '../machine/transition';
import { outageIn, refusalsIn } from './failures';
import { find, guess, type LookUp } from './find';
import { toKeep } from './hand-in';
import { Link } from './link';
import { findMixUp } from './mix-up';
import { newCardFor, perform } from './perform';
import type { Ports } from './ports';
import { Namer, settledAmong } from './review';

/** Does what the desk's state calls for, one step at a time, and tells the machine what came of it. */
export class DeskEngine {
  readonly link: Link;
  /** What the tab had before a reload, which the page before this one also left on the device. */
  private readonly restored: Set<string>;
  private readonly shared: string[];
  private readonly namer: Namer;
  private working: Promise<void> | undefined;

  constructor(private readonly ports: Ports) {
    this.link = new Link(ports, (entry) => this.noteSent(entry));
    this.namer = new Namer(ports.client);
    ports.desk.update((saved) => restore(saved, this.link.now()));
    this.restored = new Set(looseEndsIn(ports.desk.get()).map(({ id }) => id));
    const elsewhere = ports.tabs.others().flatMap(({ ends, isClosed }) => (isClosed ? [] : ends));
    this.shared = elsewhere.map(({ id }) => id).filter((id) => this.restored.has(id));
    const keep = (): void => ports.tabs.keep(looseEndsIn(ports.desk.get()));
    ports.desk.subscribe(keep);
    keep();
  }

  /** Pins what closed tabs left undone. */
  inherit(): void {
    for (const { ends, isClosed, forget } of this.ports.tabs.others()) {
      if (!isClosed) continue;
      this.dispatch({ type: 'inherited', ends: ends.filter(({ id }) => !this.restored.has(id)) });
      forget();
    }
  }

  /** Once it is certain which tabs are open, leaves to them what they had before this one. */
  cede(): void {
    const open = this.ports.tabs.others().flatMap(({ ends, isClosed }) => (isClosed ? [] : ends));
    const ids = this.shared.filter((id) => open.some((end) => end.id === id));
    if (ids.length > 0) this.dispatch({ type: 'ceded', ids });
  }

  dispatch(event: DeskEvent): void {
    const { state, cues } = transition(this.ports.desk.get(), event);
    // Saved before anything is sent, so that after a reload the same request goes again.
    this.ports.desk.update(() => state);
    for (const cue of cues) this.ports.onCue(cue);
    void this.work();
  }

  ask(task: Task): void {
    this.dispatch({ type: 'asked', waiting: this.stamp(task) });
  }

  /** Takes a remedy for a pinned entry, once. */
  retry(entryId: string, task: Task): void {
    this.dispatch({ type: 'retried', entryId, waiting: this.stamp(task) });
  }

  answer(doubtId: string, answer: Answer): void {
    this.dispatch({ type: 'answered', doubtId, answer, at: this.link.now() });
  }

  /** What came of a scan that was kept, whichever tab sent it. */
  noteSent(entry: Omit<Entry, 'needsAction'>): void {
    const { member, visit } = this.ports.desk.get();
    const { id, outcome } = entry;
    const isOfVisit = outcome.kind === 'lent' && outcome.member.card === member?.card;
    this.dispatch({ type: 'noted', entry: { ...entry, visit: isOfVisit ? visit : null } });
    this.ports.link.update((link) => ({ ...link, sent: [...new Set([...link.sent, id])] }));
  }

  /** Looks for the server, sends what was kept, and goes on with the queue. */
  async check(): Promise<void> {
    await this.link.check();
    if (this.link.status === 'online') this.dispatch({ type: 'reconnected' });
    await this.work();
    // Nothing waits for this, and the next check tries again.
    if (this.link.status === 'online') void this.review().catch(() => undefined);
  }

  /** Brings the log up to date: unpins settled conflicts, and puts names to bare numbers. */
  private async review(): Promise<void> {
    const { client, desk } = this.ports;
    for (const entryId of await settledAmong(client, desk.get().log))
      this.dispatch({
        type: 'entry-changed',
        entryId,
        change: { needsAction: false, isSettled: true },
      });
    for (const { id: entryId, outcome: before } of desk.get().log) {
      const outcome = await this.namer.named(before);
      const isCurrent = desk.get().log.some((entry) => entry.outcome === before);
      if (isCurrent && JSON.stringify(outcome) !== JSON.stringify(before))
        this.dispatch({ type: 'entry-changed', entryId, change: { outcome } });
    }
  }

  /** Resolves when the queue is empty, or waits for staff. */
  work(): Promise<void> {
    if (!this.working && this.next()) this.working = this.workThrough();
    return this.working ?? Promise.resolve();
  }

  private stamp(task: Task): Waiting {
    return { id: this.ports.newId(), at: this.link.now(), task, branchId: this.ports.branchId() };
  }

  private next(): Waiting | undefined {
    const state = this.ports.desk.get();
    return this.link.status === 'starting' || ambiguous(state) ? undefined : state.queue[0];
  }

  private async workThrough(): Promise<void> {
    try {
      // Lets `work` note that this is under way, before a step can call it again.
      await Promise.resolve();
      for (let next = this.next(); next; next = this.next()) {
        await this.step(next).catch((error: unknown) => this.link.lost(error));
      }
    } finally {
      this.working = undefined;
    }
    this.ports.onRest();
  }

  private async step(waiting: Waiting): Promise<void> {
    const { id, task } = waiting;
    const isOnline = this.link.status === 'online';
    if (isCopyTask(task)) return isOnline ? this.send(waiting, task) : this.keep(waiting, task);
    // The machine decides every other task as soon as it is first in the queue.
    const lookUp = task as LookUp;
    const { client, desk } = this.ports;
    const search = { client, guide: this.link.guide(), isServing: desk.get().member !== null };
    const found = isOnline ? await find(search, lookUp) : guess(search.guide, lookUp);
    this.dispatch({ type: 'found', id, found });
  }

  private async send(waiting: Waiting, task: CopyTask): Promise<void> {
    const { id, requestId = id, branchId } = waiting;
    const { client } = this.ports;
    const unlessOutage = (error: unknown): undefined => {
      if (outageIn(error)) throw error;
    };
    try {
      this.finish(waiting, await perform(client, task, { requestId, branchId }));
    } catch (error) {
      const refusals = refusalsIn(error);
      const card = await newCardFor(client, task, error).catch(unlessOutage);
      if (card) return this.dispatch({ type: 'card-changed', id, card });
      // The refusal is shown even if there is no finding out more.
      const mixUp = await findMixUp(client, task, refusals).catch(() => undefined);
      this.finish(waiting, { kind: 'refused', task, refusals, mixUp });
    }
  }

  private async keep(waiting: Waiting, task: CopyTask): Promise<void> {
    try {
      await this.link.keep(toKeep(this.ports, waiting, task));
    } catch (error) {
      const refusals = [refusal('NOT_KEPT', String(error))];
      return this.finish(waiting, { kind: 'refused', task, refusals });
    }
    this.finish(waiting);
    this.ports.onCue({ kind: 'kept' });
    // The server came back while this was being written.
    if (this.link.status === 'online') await this.link.check();
  }

  private finish({ id, task }: Waiting, outcome?: Outcome): void {
    // What is done on another page does not go on the desk's receipt.
    const isOfVisit = this.ports.isAtDesk() || task.kind === 'lend';
    this.dispatch({ type: 'done', id, outcome, isOfVisit });
  }
}
