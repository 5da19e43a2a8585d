import type { TestLibrary } from '@carrel/api/testing';
import { endOfDay, type NumberGuide } from '@carrel/domain';
import type { ClockReading, Queued, ScanQueue } from '@carrel/ui/offline';
import { DeskEngine } from '../../apps/staff/src/desk/engine/desk-engine';
import { STARTING } from '../../apps/staff/src/desk/engine/link';
import type { KeptScan, Ports, TabRecord } from '../../apps/staff/src/desk/engine/ports';
import { EMPTY_DESK, type DeskState, type Entry } from '../../apps/staff/src/desk/machine/state';
import type { Mode } from '../../apps/staff/src/desk/machine/tasks';
import type { Answer } from '../../apps/staff/src/desk/machine/transition';
import { createStore } from '../../apps/staff/src/shared/store';
import { Wire } from '../support/wire';

let idsMade = 0;

function cell<Value>(): { read(): Value | undefined; write(value: Value): void } {
  let kept: Value | undefined;
  return { read: () => kept, write: (value) => void (kept = value) };
}

/** Node has no IndexedDB. The browser tests use the real one. */
function queueInMemory(): ScanQueue<KeptScan> {
  let rows: Queued<KeptScan>[] = [];
  let lastKey = 0;
  return {
    add: async (scan) => void rows.push({ key: ++lastKey, scan: structuredClone(scan) }),
    oldest: async () => rows[0] ?? null,
    all: async () => [...rows],
    remove: async (key) => void (rows = rows.filter((row) => row.key !== key)),
    length: async () => rows.length,
  };
}

/** The staff app's desk without its screen, on a computer whose clock is wrong. */
export class TestDesk {
  readonly wire: Wire;
  readonly outbox = queueInMemory();
  engine!: DeskEngine;
  ports!: Ports;
  mode: Mode = 'auto';
  clockErrorMs = -5 * 3_600_000;
  lastId = '';
  /** Hears of every change, through reloads. */
  onChange: (before: DeskState, after: DeskState) => void = () => {};
  private readonly device = { clock: cell<ClockReading>(), guide: cell<NumberGuide>() };

  private page: TabRecord | undefined;

  /** Tabs on one computer share `pages`. */
  constructor(
    private readonly t: TestLibrary,
    readonly pages = new Set<TabRecord>(),
  ) {
    this.wire = new Wire(t.librarian);
    this.load(EMPTY_DESK);
  }

  get state(): DeskState {
    return this.ports.desk.get();
  }

  get pinned(): Entry[] {
    return this.state.log.filter(({ needsAction }) => needsAction);
  }

  close(): void {
    if (this.page) this.page.isClosed = true;
  }

  /** Opens the page, with what its tab had saved. */
  load(saved: object): void {
    const desk = createStore(JSON.parse(JSON.stringify(saved)) as DeskState);
    this.close();
    const page: TabRecord = { ends: [], isClosed: false, forget: () => this.pages.delete(page) };
    this.page = page;
    this.pages.add(page);
    this.ports = {
      tabs: {
        keep: (ends) => void (page.ends = ends),
        others: () => [...this.pages].filter((other) => other !== page),
      },
      ...this.device,
      client: this.wire.client(),
      desk,
      link: createStore(STARTING),
      outbox: this.outbox,
      deviceMs: () => Date.parse(this.t.library.clock()) + this.clockErrorMs,
      newId: () => (this.lastId = `request-${++idsMade}`),
      branchId: () => 'main',
      endOfDay: (day) => endOfDay(day, 'UTC'),
      isAtDesk: () => true,
      onCue: (cue) => {
        if (cue.kind === 'served' && cue.leavesMode) this.mode = 'auto';
      },
      onRest() {},
    };
    this.engine = new DeskEngine(this.ports);
    let before = desk.get();
    desk.subscribe(() => {
      this.onChange(before, desk.get());
      before = desk.get();
    });
    this.engine.inherit();
    void this.engine.check();
  }

  /** Scans without waiting for the server. */
  type(...texts: string[]): void {
    for (const text of texts) this.engine.ask({ kind: 'scan', text, mode: this.mode });
  }

  async scan(...texts: string[]): Promise<void> {
    this.type(...texts);
    await this.wire.carryAll();
  }

  async answer(answer: Answer): Promise<void> {
    this.engine.answer(this.state.doubts.at(-1)?.id ?? '', answer);
    await this.wire.carryAll();
  }

  async finish(): Promise<void> {
    this.engine.ask({ kind: 'serve', memberId: null });
    await this.wire.carryAll();
  }

  async reconnect(): Promise<void> {
    await this.wire.carryAll();
    this.wire.weather = 'fine';
    void this.engine.check();
    await this.wire.carryAll();
  }
}
