import { rm } from 'node:fs/promises';
import { refuse } from '@carrel/domain';
import { FIELDS, REQUIRED_FIELDS, type ImportKind } from '@carrel/formats';
import {
  command,
  id,
  viewOf,
  writes,
  type Actor,
  type Call,
  type ImportJob,
  type ImportService,
  type Input,
  type Library,
  type View,
} from '../../kernel';
import { dropImport } from './expiry';
import { claimImport, runClaimedImport, runClaimedUndo } from './lifecycle';
import { importOptions } from './options';
import { requireImport, type ImportRecord } from './store';

export const importCommand = command({ importId: id });
/** Left out, the options are those of the last preview. */
export const runInput = command({ importId: id, options: importOptions.optional() });

function serviceOf(library: Library): ImportService {
  return library.services.imports ?? refuse('IMPORTS_UNAVAILABLE', 'This server runs no imports.');
}

function launch(library: Library, actor: Actor, job: ImportJob, record: ImportRecord): void {
  const { id: importId, kind, options } = record;
  serviceOf(library).launch(importId, async (paths, signal) => {
    if (job === 'undo') return runClaimedUndo(library, actor, record, signal);
    await rm(paths.rejects, { force: true });
    await runClaimedImport(library, actor, {
      importId,
      kind,
      options,
      signal,
      dryRun: job === 'preview',
      path: paths.upload,
      rejectsPath: paths.rejects,
    });
  });
}

/** Wires a mutation that claims an import for a job, which then goes on in the background. */
export function launches(
  job: ImportJob,
): (call: Call<Input<typeof runInput> & { requestId?: string }>) => Promise<{ importId: string }> {
  return async (call) => {
    const { library, actor } = call.ctx;
    let claimed: ImportRecord | undefined;
    const answer = await writes(async (tx, input: Input<typeof runInput>) => {
      const record = await claimImport(tx, job, input);
      serviceOf(library).requireReadyFor(job, record.id);
      claimed = record;
      return { importId: record.id };
    })(call);
    // A repeated request claims nothing, and so starts nothing.
    if (claimed) launch(library, actor, job, claimed);
    return answer;
  };
}

export async function stopImport({ ctx, input }: Call<{ importId: string }>): Promise<void> {
  const { id: importId } = await requireImport(
    await viewOf(ctx.library, ctx.actor),
    input.importId,
  );
  await serviceOf(ctx.library).stop(importId);
}

export async function discardImport({ ctx, input }: Call<{ importId: string }>): Promise<void> {
  const { library, actor } = ctx;
  const { id: importId, status } = await requireImport(
    await viewOf(library, actor),
    input.importId,
  );
  if (status !== 'uploaded' && status !== 'previewed' && status !== 'previewing') {
    refuse('IMPORT_NOT_READY', 'Only a file that has not been imported can be discarded.');
  }
  await serviceOf(library).stop(importId);
  await dropImport(library, importId);
  await serviceOf(library).removeFiles(importId);
}

export interface ImportDetails extends ImportRecord {
  /** Whether the uploaded file is still there to preview or import. */
  hasFile: boolean;
  /** Where to download the rejected rows, while they are kept. */
  rejectsPath: string | null;
  /** What a column can be mapped to, and what the words of such a column can mean. */
  fields: { name: string; label: string; required: boolean; meanings: Record<string, string> }[];
}

function fieldsOf(kind: ImportKind): ImportDetails['fields'] {
  return Object.entries(FIELDS[kind]).map(([name, { label, vocabulary }]) => ({
    name,
    label,
    required: REQUIRED_FIELDS[kind].includes(name),
    meanings: vocabulary?.labels ?? {},
  }));
}

export async function getImport(view: View, input: { importId: string }): Promise<ImportDetails> {
  const record = await requireImport(view, input.importId);
  const service = view.library.services.imports;
  const hasRejects = record.counts.rejected > 0 && service?.hasFile(record.id, 'rejects');
  return {
    ...record,
    hasFile: service?.hasFile(record.id, 'upload') ?? false,
    rejectsPath: hasRejects ? `/files/imports/${record.id}/rejects` : null,
    fields: record.kind === 'everything' ? [] : fieldsOf(record.kind),
  };
}
