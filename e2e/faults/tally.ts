import type { Patron } from './patron';
import type { Step } from './rounds';
import { leavesEvent, type Trace, type Traces } from './traces';

interface Row {
  acknowledged: number;
  /** Sent and not answered when a fault struck. */
  inFlight: number;
  /** Of those, how many had been done all the same. */
  doneUnanswered: number;
  lost: number;
  doubled: number;
}

type KindRow = Row & { kind: string };

const HEADINGS: Record<keyof Row, string> = {
  acknowledged: 'acknowledged',
  inFlight: 'in flight',
  doneUnanswered: 'done unanswered',
  lost: 'lost',
  doubled: 'doubled',
};
const COLUMNS = Object.keys(HEADINGS) as (keyof Row)[];
const NOTHING: Row = { acknowledged: 0, inFlight: 0, doneUnanswered: 0, lost: 0, doubled: 0 };

function sum(rows: Row[]): Row {
  const total = { ...NOTHING };
  for (const row of rows) for (const column of COLUMNS) total[column] += row[column];
  return total;
}

function byKind(rows: KindRow[]): Map<string, Row> {
  const kinds = new Map<string, Row>();
  for (const row of rows) kinds.set(row.kind, sum([kinds.get(row.kind) ?? NOTHING, row]));
  return kinds;
}

/** Sets each acknowledged mark against one trace, and counts what is left on either side. */
function compare(marks: string[], traces: Trace[]): { missing: number; extra: number } {
  const unmatched = new Set(marks);
  const matched = traces.filter(({ mark }) => unmatched.delete(mark)).length;
  return { missing: marks.length - matched, extra: traces.length - matched };
}

/** Holds what the clients were told against what the library has. */
export class Tally {
  private faults = 0;
  private readonly startedAt = performance.now();
  private readonly rows = new Map<Patron, Map<Step, KindRow>>();

  /** Once a fault is over, before anything is sent again. */
  auditAfterFault(patrons: Patron[], traces: Traces): void {
    this.faults += 1;
    this.audit(patrons, traces);
  }

  /** Everything since the library was made. What stays wrong is counted once. */
  audit(patrons: Patron[], { records, events }: Traces): void {
    for (const patron of patrons) {
      const isTheirs = ({ memberId }: Trace): boolean => memberId === patron.account.memberId;
      const theirs = { records: records.filter(isTheirs), events: events.filter(isTheirs) };
      for (const step of patron.round) this.auditStep(patron, step, theirs);
    }
  }

  /** How many of each kind of operation, for the kinds that have any. */
  wrongWith(patrons: Patron[]): Record<'lost' | 'doubled', Record<string, number>> {
    const kinds = [...byKind(patrons.flatMap((patron) => [...this.rowsOf(patron).values()]))];
    const counted = (column: keyof Row): Record<string, number> =>
      Object.fromEntries(
        kinds.filter(([, row]) => row[column] > 0).map(([kind, row]) => [kind, row[column]]),
      );
    return { lost: counted('lost'), doubled: counted('doubled') };
  }

  summary(faults: string): string {
    const seconds = (performance.now() - this.startedAt) / 1000;
    const all = [...this.rows.values()].flatMap((theirs) => [...theirs.values()]);
    const rows = [...byKind(all), ['all', sum(all)] as const];
    const line = (kind: string, cell: (column: keyof Row) => string | number): string =>
      kind.padEnd(20) +
      COLUMNS.map((column) => String(cell(column)).padStart(HEADINGS[column].length + 3)).join('');
    return [
      `${this.faults} ${faults} in ${Math.round(seconds)} s`,
      line('', (column) => HEADINGS[column]),
      ...rows.map(([kind, row]) => line(kind, (column) => row[column])),
    ].join('\n');
  }

  private auditStep(patron: Patron, step: Step, { records, events }: Traces): void {
    const row = this.rowsOf(patron).get(step) ?? { ...NOTHING, kind: step.kind };
    this.rowsOf(patron).set(step, row);
    const marks = patron.acknowledged.filter((done) => done.step === step).map(({ mark }) => mark);
    const witnesses = leavesEvent(step.fact) ? [records, events] : [records];
    const results = witnesses.map((traces) =>
      compare(
        marks,
        traces.filter(({ fact }) => fact === step.fact),
      ),
    );
    const extra = Math.max(...results.map((result) => result.extra));
    const inDoubt = patron.inDoubt?.step === step ? 1 : 0;

    row.acknowledged = marks.length;
    row.inFlight += inDoubt;
    if (extra > row.doubled) row.doneUnanswered += inDoubt;
    row.lost = Math.max(row.lost, ...results.map((result) => result.missing));
    row.doubled = Math.max(row.doubled, extra - inDoubt);
  }

  private rowsOf(patron: Patron): Map<Step, KindRow> {
    const theirs = this.rows.get(patron) ?? new Map<Step, KindRow>();
    this.rows.set(patron, theirs);
    return theirs;
  }
}
