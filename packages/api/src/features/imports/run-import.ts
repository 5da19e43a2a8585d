import type { Db } from '@carrel/db';
import type { Entry, EntryValues, FileAccount, ImportKind } from '@carrel/formats';
import type { ImportFile } from '@carrel/formats/read';
import { transact, viewOf, type Actor, type Library } from '../../kernel';
import { FilePass } from './file-pass';
import type { ImportOptions } from './options';
import { readingTurn, writingTurn } from './pacing';
import type { Counts, Outcome, Problem } from './report';
import { storeChanges, storeProblems, updateImport, type Findings } from './store';

/** More than one turn gets through, so that no turn ends for want of entries. */
const READ_AHEAD = 400;

export type ImportMode =
  { dryRun: false; importId: string } | { dryRun: true; importId: string | null };

export interface ImportWatch {
  /** Stops the import between two transactions. */
  signal?: AbortSignal;
  /** Hears of each problem once. */
  onProgress?: (counts: Counts, problems: Problem[], fraction: number) => unknown;
}

interface ImportRequest<Kind extends ImportKind> extends ImportWatch {
  kind: Kind;
  file: ImportFile<EntryValues[Kind]>;
  options: ImportOptions;
  /** One of several files of an import. It stores its changes, and the caller records the rest. */
  isPart?: boolean;
}

/** Examples and words are the file's own cells, so they are kept only as long as a draft is. */
function withoutCells(findings: Findings): Findings {
  const columns = findings.columns.map((column) => ({ ...column, examples: [] }));
  return { ...findings, columns, words: [] };
}

/**
 * Imports a file in short transactions, each of which also records its changes for undo. With no
 * `importId`, a dry run writes nothing at all.
 */
export async function runImport<Kind extends ImportKind>(
  library: Library,
  actor: Actor,
  request: ImportRequest<Kind> & ImportMode,
): Promise<Outcome & { description: Findings }> {
  const { kind, file, options } = request;
  const importId = request.isPart ? null : request.importId;
  const pass = new FilePass(await viewOf(library, actor), kind, options, file.description);
  pass.mayAdopt = !request.isPart;
  const samples = request.dryRun ? pass.samples : [];
  const entries = file.entries();
  const waiting: Entry<EntryValues[Kind]>[] = [];

  async function readAhead(): Promise<void> {
    const from = waiting.length;
    while (waiting.length < READ_AHEAD) {
      const next = await entries.next();
      if (next.done) break;
      waiting.push(next.value);
    }
    if (!request.dryRun) await pass.prepare(await viewOf(library, actor), waiting.slice(from));
  }

  async function record(db: Db, problems: Problem[]): Promise<void> {
    if (importId === null) return;
    await storeProblems(db, importId, problems);
    const percent = Math.floor(file.progress() * 100);
    await updateImport(db, importId, { counts: pass.counts, percent, updatedAt: library.clock() });
  }

  function importSome(id: string): Promise<Problem[]> {
    return writingTurn(library, actor, async (tx, hasTime) => {
      for (let entry = waiting.shift(); entry; entry = hasTime() ? waiting.shift() : undefined) {
        const plan = await pass.plan(tx, entry);
        const changes = [...(await pass.policy.save(tx)), ...((await plan?.save?.(tx)) ?? [])];
        if (changes.length > 0) await storeChanges(tx.db, id, changes);
      }
      const problems = pass.takeProblems();
      await record(tx.db, problems);
      return problems;
    });
  }

  async function rehearseSome(): Promise<Problem[]> {
    await readingTurn(library, actor, async (view, hasTime) => {
      for (let entry = waiting.shift(); entry; entry = hasTime() ? waiting.shift() : undefined) {
        await pass.plan(view, entry);
      }
    });
    const problems = pass.takeProblems();
    if (importId !== null) await library.database.write((db) => record(db, problems));
    return problems;
  }

  async function describe(account?: FileAccount): Promise<Findings> {
    const { tiers: unknownTiers, branches: unknownBranches } = pass.codes.unknown();
    const { columns, words } = account ?? { columns: file.description.columns, words: [] };
    const findings = {
      ...file.description,
      columns,
      words: [...words, ...pass.codes.words()],
      samples,
      unknownTiers,
      unknownBranches,
      notes: pass.policy.notes,
    };
    if (importId === null) return findings;
    const description = request.dryRun ? findings : withoutCells(findings);
    await library.database.write((db) => updateImport(db, importId, { description }));
    return findings;
  }

  await describe();
  pass.warn(0, file.description.warnings);
  for (await readAhead(); waiting.length > 0; await readAhead()) {
    request.signal?.throwIfAborted();
    const problems = await (request.dryRun ? rehearseSome() : importSome(request.importId));
    await request.onProgress?.(pass.counts, problems, file.progress());
  }

  const account = await file.account();
  pass.warn(0, account.warnings);
  pass.finish();
  const problems = pass.takeProblems();
  const description = await describe(account);
  if (importId !== null) {
    await transact(library, actor, async (tx) => {
      await record(tx.db, problems);
      if (request.dryRun) return;
      await tx.emit({ type: 'import.finished', data: { importId, kind, ...pass.counts } });
    });
  }
  await request.onProgress?.(pass.counts, problems, 1);
  return { counts: pass.counts, samples, notes: pass.policy.notes, description };
}
