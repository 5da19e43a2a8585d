import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { titles } from '@carrel/db/schema/catalog';
import { titleSources } from '@carrel/db/schema/imports';
import type { CatalogEntry, Entry } from '@carrel/formats';
import { and, eq, isNull } from 'drizzle-orm';
import { z } from 'zod';
import { id, viewOf, type Actor, type Library, type Tx } from '../../../kernel';
import { uploadImage } from '../../catalog';
import { sourceOf, titleIdFromExport } from '../catalog/title-sources';
import { openOn, type FileThread } from '../file-thread';
import { writingTurn } from '../pacing';
import { parseJson, refuseDamaged } from './archive-index';

// These complete titles that the import has made. They are no edits, and go when the title does.

const READ_AHEAD = 50;
const cover = z.object({ carrelId: id, base64: z.string() });

export interface Job {
  library: Library;
  actor: Actor;
  /** Called between transactions. It throws once the import is to stop. */
  pulse(): Promise<void>;
}

async function inTurns<Item>(
  { library, actor, pulse }: Job,
  items: AsyncIterable<Item>,
  save: (tx: Tx, item: Item) => Promise<void>,
): Promise<void> {
  const waiting: Item[] = [];
  async function saveSome(): Promise<void> {
    await writingTurn(library, actor, async (tx, hasTime) => {
      for (let item = waiting.shift(); item; item = hasTime() ? waiting.shift() : undefined) {
        await save(tx, item);
      }
    });
    await pulse();
  }
  for await (const item of items) if (waiting.push(item) >= READ_AHEAD) await saveSome();
  while (waiting.length > 0) await saveSome();
}

/** With its own number again, the record is recognised when its old source sends it once more. */
async function saveOriginal({ db }: Tx, { value }: Entry<CatalogEntry>): Promise<void> {
  const titleId = value?.carrelId && (await titleIdFromExport(db, value.carrelId));
  if (!value || !titleId) return;
  await db
    .update(titleSources)
    .set(sourceOf(value))
    .where(and(eq(titleSources.titleId, titleId), isNull(titleSources.marc)));
}

export async function attachOriginals(job: Job, thread: FileThread, path: string): Promise<void> {
  if ((await stat(path)).size === 0) return;
  const view = await viewOf(job.library, job.actor);
  const request = { kind: 'catalog', path, options: { encoding: 'utf-8' } } as const;
  await inTurns(job, (await openOn(thread, view, request)).entries(), saveOriginal);
}

async function saveCover(tx: Tx, { carrelId, base64 }: z.infer<typeof cover>): Promise<void> {
  const titleId = await titleIdFromExport(tx.db, carrelId);
  if (!titleId) return;
  const { imageId: coverId } = await uploadImage(tx, { base64 });
  const isBare = and(eq(titles.id, titleId), isNull(titles.coverId), eq(titles.version, 1));
  await tx.db.update(titles).set({ coverId }).where(isBare);
}

async function* coversIn(path: string): AsyncGenerator<z.infer<typeof cover>> {
  const input = createReadStream(path);
  try {
    for await (const line of createInterface({ input })) {
      if (line !== '') yield cover.safeParse(parseJson(line)).data ?? refuseDamaged();
    }
  } finally {
    input.destroy();
  }
}

export function attachCovers(job: Job, path: string): Promise<void> {
  return inTurns(job, coversIn(path), saveCover);
}
