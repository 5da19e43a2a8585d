import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import {
  EXPORT_FORMATS,
  EXPORT_KINDS,
  startExport,
  startFullExport,
  type ExportFormat,
} from '@carrel/api/exports';
import { getImport, requireFileSize, UPLOAD_KINDS, type ImportRunner } from '@carrel/api/imports';
import { invalidField, STAFF, text, viewOf, type Library } from '@carrel/api/kernel';
import { dateAt, MINUTE, refuse, Refused } from '@carrel/domain';
import { BYTE_ORDER_MARK, type FileFormat } from '@carrel/formats';
import { Router } from 'express';
import { z } from 'zod';
import { actorOf } from '../http/caller';

const STALLED_MILLIS = 2 * MINUTE;

const uploadQuery = z.object({ kind: z.enum(UPLOAD_KINDS), name: text(200).default('Upload') });
const exportQuery = z.object({
  kind: z.enum(EXPORT_KINDS),
  format: z.enum(EXPORT_FORMATS).default('csv'),
});

const EXPORTED_AS: Record<ExportFormat, { extension: string; type: string }> = {
  csv: { extension: 'csv', type: 'text/csv' },
  jsonl: { extension: 'jsonl', type: 'application/jsonl' },
  marc: { extension: 'mrc', type: 'application/marc' },
  marcxml: { extension: 'xml', type: 'application/marcxml+xml' },
};
const REJECTS_EXTENSIONS: Record<FileFormat, string> = {
  marc: 'mrc',
  marcxml: 'mrk',
  mrk: 'mrk',
  csv: 'csv',
  workbook: 'csv',
};

function parsed<Shape>(schema: z.ZodType<Shape>, input: unknown): Shape {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw new Refused(result.error.issues.slice(0, 1).map(invalidField));
}

/** A download that the browser gives up on is no fault. */
function ignoreHangUp(error: NodeJS.ErrnoException): void {
  if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
}

export function fileRoutes(library: Library, imports: ImportRunner): Router {
  const routes = Router();

  routes.post('/files/imports', async (request, response) => {
    const actor = await actorOf(library, request, STAFF);
    const { kind, name: fileName } = parsed(uploadQuery, request.query);
    if (request.is('multipart')) {
      refuse('INVALID_INPUT', 'Send the file itself as the body, as curl --data-binary does.');
    }
    requireFileSize(Number(request.headers['content-length'] ?? 0));
    const chunks = request.iterator({ destroyOnReturn: false });
    try {
      response.status(201).json(await imports.receive(actor, { kind, fileName, chunks }));
    } catch (error) {
      if (!request.readableAborted) throw error;
    }
  });

  routes.get('/files/imports/:importId/rejects', async (request, response) => {
    const view = await viewOf(library, await actorOf(library, request, STAFF));
    const { id, fileName, description, rejectsPath } = await getImport(view, request.params);
    if (!rejectsPath || !description) {
      refuse(
        'REJECTS_NOT_FOUND',
        'No rejected rows are kept for this import. Preview the file again.',
      );
    }
    const name = `${fileName.replace(/\.\w+$/, '')}-rejected.${REJECTS_EXTENSIONS[description.format]}`;
    response.attachment(name).set('cache-control', 'no-store');
    await pipeline(createReadStream(imports.folder.path(id, 'rejects')), response).catch(
      ignoreHangUp,
    );
  });

  routes.get('/files/exports/everything', async (request, response) => {
    const actor = await actorOf(library, request, STAFF);
    const content = await startFullExport(library, actor);
    const { policy, now } = await viewOf(library, actor);
    response.attachment(`everything-${dateAt(policy, null, now)}.zip`);
    response.set('cache-control', 'no-store');
    // A download that has stalled would hold on to one of the few connections for long reads.
    response.setTimeout(STALLED_MILLIS, () => response.destroy());
    await pipeline(content, response).catch(ignoreHangUp);
  });

  routes.get('/files/exports/:kind', async (request, response) => {
    const actor = await actorOf(library, request, STAFF);
    const { kind, format } = parsed(exportQuery, { ...request.query, ...request.params });
    const content = await startExport(library, actor, { kind, format });
    const { policy, now } = await viewOf(library, actor);
    const { extension, type } = EXPORTED_AS[format];
    response.attachment(`${kind}-${dateAt(policy, null, now)}.${extension}`);
    response.type(type).set('cache-control', 'no-store');
    if (format === 'csv') response.write(BYTE_ORDER_MARK);
    await pipeline(content, response).catch(ignoreHangUp);
  });

  return routes;
}
