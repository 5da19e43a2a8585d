import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { viewOf, type Actor, type Library } from '../../kernel';
import { importEverything } from './everything/import-everything';
import { withImportFile } from './file-thread';
import type { ImportOptions, UploadKind } from './options';
import type { Outcome } from './report';
import { runImport, type ImportMode, type ImportWatch } from './run-import';
import type { Findings } from './store';

export interface PathImport extends ImportWatch {
  kind: UploadKind;
  path: string;
  options: ImportOptions;
  /** Where to write the rejected rows, if there are any. */
  rejectsPath?: string;
}

/** Imports a file on disk. Refuses one that cannot be read as a whole, before it changes anything. */
export async function importPath(
  library: Library,
  actor: Actor,
  request: PathImport & ImportMode,
): Promise<Outcome & { description: Findings }> {
  const { kind, rejectsPath } = request;
  if (kind === 'everything') return importEverything(library, actor, request);
  return withImportFile(await viewOf(library, actor), { ...request, kind }, async (file) => {
    const causes = new Map<number, string>();
    const result = await runImport(library, actor, {
      ...request,
      kind,
      file,
      onProgress(soFar, problems, fraction) {
        for (const { severity, position, message } of problems) {
          if (severity === 'error' && rejectsPath) causes.set(position, message);
        }
        request.onProgress?.(soFar, problems, fraction);
      },
    });
    if (rejectsPath && causes.size > 0) {
      await pipeline(file.extract(causes), createWriteStream(rejectsPath, { mode: 0o600 }));
    }
    return result;
  });
}
