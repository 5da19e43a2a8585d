import { countWithoutPin } from '@carrel/api/first-pins';
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import {
  importNow,
  importOptions,
  type ImportOptions,
  type Problem,
  type UploadKind,
} from '@carrel/api/imports';
import type { Actor, Library } from '@carrel/api/kernel';
import { refusal, Refused } from '@carrel/domain';
import type { DataOption } from '../cli/library-command';
import { jsonResult, printSummary } from './print-result';
import { ProgressBar } from './progress-bar';

export interface ImportFlags extends DataOption {
  dryRun?: boolean;
  json?: boolean;
  rejects?: string;
  makeCopies?: boolean;
  makeBranches?: boolean;
  makeTiers?: boolean;
  map?: Record<string, string>;
  word?: Record<string, string>;
  tier?: Record<string, string>;
  branch?: Record<string, string>;
  dateOrder?: string;
  encoding?: string;
  sheet?: string;
  headerRow?: string;
}

const FLAG_HINTS: Record<string, string> = {
  DATE_ORDER_NEEDED: 'Add --date-order day-first or --date-order month-first.',
  MAPPING_NEEDED: 'See --map, --header-row and --sheet.',
};
const INTERRUPTED = refusal(
  'IMPORT_STOPPED',
  'Stopped. What was imported so far stays: run the same command again to finish.',
);

function wordsOf(pairs: Record<string, string> = {}): ImportOptions['words'] {
  const words = new Map<string, [string, string][]>();
  for (const [name, meaning] of Object.entries(pairs)) {
    const [, field, word] = /^(\w+):(.+)$/s.exec(name) ?? [];
    if (!field || !word || !meaning) throw new Error('Write --word as FIELD:WORD=MEANING.');
    words.set(field, [...(words.get(field) ?? []), [word, meaning]]);
  }
  return Object.fromEntries([...words].map(([field, said]) => [field, Object.fromEntries(said)]));
}

function optionsOf(flags: ImportFlags): ImportOptions {
  const columns = Object.entries(flags.map ?? {}).map(([header, field]) => [header, field || null]);
  if (flags.headerRow !== undefined && !/^\d+$/.test(flags.headerRow)) {
    throw new Error('--header-row takes a whole number.');
  }
  return importOptions.parse({
    ...flags,
    headerRow: flags.headerRow && Number(flags.headerRow),
    columns: Object.fromEntries(columns),
    words: wordsOf(flags.word),
    tiers: flags.tier,
    branches: flags.branch,
  });
}

function withHint(error: unknown): unknown {
  const hint = error instanceof Refused && FLAG_HINTS[error.refusals[0]?.code ?? ''];
  return hint ? new Error(`${error.message} ${hint}`) : error;
}

export async function importFile(
  library: Library,
  actor: Actor,
  { kind, file, flags }: { kind: UploadKind; file: string; flags: ImportFlags },
): Promise<void> {
  if (flags.rejects && resolve(flags.rejects) === resolve(file)) {
    throw new Error('--rejects would overwrite the file being imported. Give it another name.');
  }
  if (flags.rejects && !existsSync(dirname(flags.rejects))) {
    throw new Error(`--rejects: there is no folder ${dirname(flags.rejects)}.`);
  }
  const problems: Problem[] = [];
  const bar = new ProgressBar(process.stderr);
  const controller = new AbortController();
  const interrupt = (): void => controller.abort(new Refused([INTERRUPTED]));
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);

  const imported = await importNow(library, actor, {
    kind,
    path: file,
    options: optionsOf(flags),
    dryRun: flags.dryRun ?? false,
    rejectsPath: flags.rejects,
    signal: controller.signal,
    onProgress(counts, found, fraction) {
      for (const problem of found) problems.push(problem);
      bar.show(fraction, counts.read);
    },
  })
    .catch((error: unknown) => Promise.reject(withHint(error)))
    .finally(() => bar.clear());

  if (flags.json) return console.log(JSON.stringify(jsonResult(imported, problems)));
  const hasMembers = (kind === 'members' || kind === 'everything') && !flags.dryRun;
  const withoutPin = hasMembers ? await countWithoutPin({ db: library.database.read }) : 0;
  printSummary({ ...imported, kind, problems, rejectsPath: flags.rejects, withoutPin });
}
