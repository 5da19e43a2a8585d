import { basename } from 'node:path';
import { newId } from '@carrel/db';
import { transact, viewOf, type Actor, type Library } from '../../kernel';
import { dropImport } from './expiry';
import { importPath, type PathImport } from './import-path';
import { claimImport, runClaimedImport, runClaimedUndo } from './lifecycle';
import { createImport, requireImport } from './store';

export type Imported = Awaited<ReturnType<typeof importPath>> & { importId: string | null };

/** Imports a file on this machine, and waits for the result. A dry run leaves no trace. */
export async function importNow(
  library: Library,
  actor: Actor,
  request: PathImport & { dryRun: boolean },
): Promise<Imported> {
  if (request.dryRun) {
    const mode = { dryRun: true, importId: null } as const;
    return { ...(await importPath(library, actor, { ...request, ...mode })), importId: null };
  }
  const importId = newId();
  await transact(library, actor, async (tx) => {
    await createImport(tx, { id: importId, kind: request.kind, fileName: basename(request.path) });
    await claimImport(tx, 'import', { importId, options: request.options });
  });
  try {
    return { ...(await runClaimedImport(library, actor, { ...request, importId })), importId };
  } catch (error) {
    const { status } = await requireImport(await viewOf(library, actor), importId);
    if (status === 'uploaded') await dropImport(library, importId);
    throw error;
  }
}

export async function undoNow(library: Library, actor: Actor, importId: string): Promise<void> {
  const record = await transact(library, actor, (tx) => claimImport(tx, 'undo', { importId }));
  await runClaimedUndo(library, actor, record);
}
