import { newId } from '@carrel/db';
import type { ImportKind } from '@carrel/formats';
import { readAll } from '@carrel/formats/testing';
import { expect } from 'vitest';
import { systemActor, transact, viewOf } from '../../../kernel';
import { testLibrary, type TestLibrary } from '../../../testing';
import { checkInvariants } from '../../check';
import { startExport, type ExportFormat, type ExportKind } from '../../exports';
import { undoNow } from '../direct';
import type { ImportOptions } from '../options';
import type { Counts, Problem } from '../report';
import { runImport, type ImportWatch } from '../run-import';
import { createImport, updateImport } from '../store';

const IMPORTER = systemActor('Test');

interface Result extends Counts {
  importId: string;
  /** Each as "position severity: message". */
  problems: string[];
  notes: string[];
}

interface ImportingLibrary extends TestLibrary {
  /** Makes a dry run first, and holds that it changes nothing and foretells the real one. */
  load(
    kind: ImportKind,
    content: string | Buffer,
    options?: ImportOptions,
    watch?: ImportWatch,
  ): Promise<Result>;
  undo(result: { importId: string }): Promise<void>;
  dump(kind: ExportKind, format?: ExportFormat): Promise<Buffer>;
  lines(kind: ExportKind): Promise<Record<string, unknown>[]>;
  expectSound(): Promise<void>;
}

export async function importingLibrary(given?: TestLibrary): Promise<ImportingLibrary> {
  const t = given ?? (await testLibrary());
  const { library } = t;
  const lastEvent = async (): Promise<unknown> => (await t.admin.audit.list({ limit: 1 })).items[0];

  async function dump(kind: ExportKind, format: ExportFormat = 'csv'): Promise<Buffer> {
    const parts: Buffer[] = [];
    for await (const part of await startExport(library, IMPORTER, { kind, format }))
      parts.push(Buffer.from(part));
    return Buffer.concat(parts);
  }

  const load: ImportingLibrary['load'] = async (kind, content, options = {}, watch = {}) => {
    const { currency, currencyDigits, locale } = (await t.admin.policy.get()).settings;
    const { file } = await readAll(kind, content, {
      customFields: (await viewOf(library, IMPORTER)).policy.customFields,
      currency,
      currencyDigits,
      locale,
      ...options,
    });
    const importId = newId();
    async function pass(dryRun: boolean): Promise<Result> {
      const problems: Problem[] = [];
      const { counts, notes } = await runImport(library, IMPORTER, {
        kind,
        file,
        options,
        ...(dryRun ? { dryRun, importId: null } : { dryRun, importId, signal: watch.signal }),
        onProgress(soFar, found, fraction) {
          problems.push(...found);
          if (!dryRun) watch.onProgress?.(soFar, found, fraction);
        },
      });
      const described = problems.map(
        (each) => `${each.position} ${each.severity}: ${each.message}`,
      );
      return { ...counts, importId, notes, problems: described };
    }

    const before = await lastEvent();
    const foretold = await pass(true);
    expect(await lastEvent()).toEqual(before);
    await transact(library, IMPORTER, (tx) =>
      createImport(tx, { id: importId, kind, fileName: 'test' }),
    );
    const result = await pass(false);
    await library.database.write((db) => updateImport(db, importId, { status: 'imported' }));
    expect(result).toEqual(foretold);
    return result;
  };

  return {
    ...t,
    load,
    dump,
    undo: ({ importId }) => undoNow(library, IMPORTER, importId),
    lines: async (kind) =>
      String(await dump(kind, 'jsonl'))
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
    expectSound: async () =>
      expect((await library.database.snapshot(checkInvariants)).violations).toEqual([]),
  };
}
