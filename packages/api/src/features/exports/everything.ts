import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { authors, images, titles } from '@carrel/db/schema/catalog';
import { titleSources } from '@carrel/db/schema/imports';
import { BYTE_ORDER_MARK, originalRecord } from '@carrel/formats';
import {
  ARCHIVE_FILES,
  ARCHIVE_VERSION,
  writeZip,
  type ArchivePart,
  type ZipPart,
} from '@carrel/formats/archive';
import { and, eq, gt, isNotNull } from 'drizzle-orm';
import { digest, inSnapshot, type Actor, type Library, type View } from '../../kernel';
import { libraryId } from '../../records';
import { loadImage } from '../catalog';
import { portableNotices } from '../notices';
import { toPortable } from '../policy';
import { synonymsOf } from '../synonyms';
import { exportCatalog } from './catalog';
import { holdExport } from './holds';
import { ledgerExport } from './ledger';
import { historyExport, loanExport } from './loans';
import { memberExport } from './members';
import { PAGE_SIZE, pagesOf } from './pages';
import { readmeOf } from './readme';
import { exportTable, type TableExport } from './table';

type Content = AsyncGenerator<string | Buffer>;

const COVERS_AT_ONCE = 10;

async function* index(view: View): Content {
  const { db, policy, now } = view;
  const { logoId } = policy.settings;
  const { name, biography } = authors;
  const content = {
    version: ARCHIVE_VERSION,
    library: digest((await libraryId.get(db)) ?? ''),
    exportedAt: now,
    policy: toPortable(policy),
    customFields: policy.customFields.map(({ id: _id, choices, ...field }) => ({
      ...field,
      choices: choices.map((choice) => choice.name),
    })),
    notices: await portableNotices(view),
    synonyms: await synonymsOf(view),
    authors: await db
      .select({ name, biography })
      .from(authors)
      .where(isNotNull(biography))
      .orderBy(name),
    logo: logoId && ((await loadImage(db, logoId))?.bytes.toString('base64') ?? null),
  };
  yield `${JSON.stringify(content, null, 2)}\n`;
}

async function* originals({ db }: View): Content {
  const { titleId, marc } = titleSources;
  const recordsAfter = (after: string): PromiseLike<{ id: string; marc: string | null }[]> =>
    db
      .select({ id: titleId, marc })
      .from(titleSources)
      .where(and(gt(titleId, after), isNotNull(marc)))
      .orderBy(titleId)
      .limit(PAGE_SIZE);
  for await (const page of pagesOf(recordsAfter)) {
    yield page.map((row) => originalRecord(row.id, row.marc ?? '')).join('');
  }
}

async function* covers({ db }: View): Content {
  const coversAfter = (after: string): PromiseLike<{ id: string; base64: string }[]> =>
    db
      .select({ id: titles.id, base64: images.base64 })
      .from(titles)
      .innerJoin(images, eq(images.id, titles.coverId))
      .where(gt(titles.id, after))
      .orderBy(titles.id)
      .limit(COVERS_AT_ONCE);
  for await (const page of pagesOf(coversAfter)) {
    yield page.map(({ id, base64 }) => `${JSON.stringify({ carrelId: id, base64 })}\n`).join('');
  }
}

async function* forSpreadsheets(content: Content): Content {
  yield BYTE_ORDER_MARK;
  yield* content;
}

function partsOf(view: View): ZipPart[] {
  const table = (which: TableExport): Content => forSpreadsheets(exportTable(view, which, 'csv'));
  const contents: Record<ArchivePart, () => Content> = {
    index: () => index(view),
    catalog: () => forSpreadsheets(exportCatalog(view, 'csv')),
    removedTitles: () => forSpreadsheets(exportCatalog(view, 'csv', { removed: true })),
    members: () => table(memberExport),
    loans: () => table(loanExport),
    history: () => table(historyExport),
    ledger: () => table(ledgerExport({ withHistory: true })),
    holds: () => table(holdExport),
    originals: () => originals(view),
    covers: () => covers(view),
  };
  const parts = Object.keys(contents) as ArchivePart[];
  return [
    ...parts.map((part) => ({ name: ARCHIVE_FILES[part], content: contents[part] })),
    { name: 'README.txt', content: () => [readmeOf(view.policy.settings.name, view.now)] },
  ];
}

/** One zip of the library as it is at one moment, which lasts until the zip is read or given up. */
export async function* exportEverything(library: Library, actor: Actor): Content {
  const output = new PassThrough();
  const writing = inSnapshot(library, actor, (view) =>
    pipeline(writeZip(partsOf(view), new Date(view.now)), output),
  ).catch((error: Error) => void output.destroy(error));
  try {
    yield* output;
  } finally {
    output.destroy();
    await writing;
  }
}
