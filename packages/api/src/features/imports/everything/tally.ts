import { say } from '@carrel/domain';
import type { Library } from '../../../kernel';
import { NO_COUNTS, type Counts, type Problem } from '../report';
import type { ImportWatch } from '../run-import';
import { storeProblems, updateImport } from '../store';

const QUIET_MILLIS = 500;

function sum(one: Counts, other: Counts): Counts {
  const names = Object.keys(NO_COUNTS) as (keyof Counts)[];
  return { ...one, ...Object.fromEntries(names.map((name) => [name, one[name] + other[name]])) };
}

/** Adds up the files of a zip, and records their progress as that of one import. */
export class Tally {
  counts: Counts = NO_COUNTS;
  private finished: Counts = NO_COUNTS;
  private fraction = 0;
  private recordedAt = -Infinity;

  constructor(
    private readonly library: Library,
    private readonly request: ImportWatch & { importId: string | null },
  ) {}

  /** Hears of one file's progress, which is the stretch from `start` to `end` of the whole. */
  watch(file: string, start: number, end: number): ImportWatch['onProgress'] {
    this.finished = this.counts;
    return (counts, problems, fraction) => {
      this.counts = sum(this.finished, counts);
      this.fraction = start + (end - start) * fraction;
      const named = problems.map((problem) => ({
        ...problem,
        message: say('In the zip’s file {file}: {cause}', { file, cause: problem.message }),
      }));
      return this.record(named);
    };
  }

  async record(problems: Problem[] = [], isLast = false): Promise<void> {
    const { library, counts, fraction } = this;
    const { importId, onProgress } = this.request;
    await onProgress?.(counts, problems, isLast ? 1 : fraction);
    const isDue = isLast || performance.now() > this.recordedAt + QUIET_MILLIS;
    if (importId === null || (!isDue && problems.length === 0)) return;
    this.recordedAt = performance.now();
    await library.database.write(async (db) => {
      await storeProblems(db, importId, problems);
      const percent = Math.floor(fraction * 100);
      await updateImport(db, importId, { counts, percent, updatedAt: library.clock() });
    });
  }
}
