import { copies, titles } from '@carrel/db/schema/catalog';
import { titleSources } from '@carrel/db/schema/imports';
import {
  BLANK_COPY,
  BLANK_TITLE,
  branchOf,
  customFieldsOf,
  namedValues,
  type CopyDetails,
  type Policy,
  type TitleDetails,
} from '@carrel/domain';
import {
  CATALOG_WRITERS,
  withCustomHeaders,
  type ExportedTitle,
  type OwnData,
} from '@carrel/formats';
import { and, eq, gt, inArray, isNotNull, isNull } from 'drizzle-orm';
import type { View } from '../../kernel';
import type { CopyRow } from '../../records';
import type { ExportFormat } from './formats';
import { PAGE_SIZE, pagesOf } from './pages';

/** Only the fields that the blank record has. */
function shapedLike<Shape extends object>(blank: Shape, row: Shape): Shape {
  const names = Object.keys(blank) as (keyof Shape)[];
  return Object.fromEntries(names.map((name) => [name, row[name]])) as Shape;
}

/** Its past and where it is, less what goes without saying. */
function copyData(policy: Policy, copy: CopyRow): OwnData {
  const { homeBranchId, currentBranchId, destinationBranchId } = copy;
  return {
    addedAt: copy.createdAt,
    seenAt: copy.lastSeenAt ?? undefined,
    loans: copy.loanCount || undefined,
    at: currentBranchId === homeBranchId ? undefined : branchOf(policy, currentBranchId).name,
    goingTo: destinationBranchId ? branchOf(policy, destinationBranchId).name : undefined,
    needsClearing: copy.needsClearing || undefined,
  };
}

async function titlesAfter(
  { db, policy }: View,
  after: string,
  removed: boolean,
): Promise<ExportedTitle[]> {
  const rows = await db
    .select({ title: titles, marc: titleSources.marc })
    .from(titles)
    .leftJoin(titleSources, eq(titleSources.titleId, titles.id))
    .where(and(gt(titles.id, after), (removed ? isNotNull : isNull)(titles.removedAt)))
    .orderBy(titles.id)
    .limit(PAGE_SIZE);
  const page = new Map<string, ExportedTitle>();
  for (const { title, marc } of rows) {
    const details = shapedLike<TitleDetails>({ title: '', ...BLANK_TITLE }, title);
    const custom = namedValues(customFieldsOf(policy, 'title'), title.custom);
    const own = { addedAt: title.createdAt, removedAt: title.removedAt ?? undefined };
    page.set(title.id, { id: title.id, details, marc, copies: [], custom, own });
  }
  const onPage = inArray(copies.titleId, [...page.keys()]);
  for (const copy of await db
    .select()
    .from(copies)
    .where(onPage)
    .orderBy(copies.titleId, copies.id)) {
    page.get(copy.titleId)?.copies.push({
      ...shapedLike<CopyDetails>({ barcode: '', ...BLANK_COPY }, copy),
      branch: branchOf(policy, copy.homeBranchId).name,
      status: copy.status,
      custom: namedValues(customFieldsOf(policy, 'copy'), copy.custom),
      own: copyData(policy, copy),
    });
  }
  return [...page.values()];
}

export async function* exportCatalog(
  view: View,
  format: ExportFormat,
  { removed } = { removed: false },
): AsyncGenerator<string | Buffer> {
  const writer = CATALOG_WRITERS[format];
  const fields = [...customFieldsOf(view.policy, 'title'), ...customFieldsOf(view.policy, 'copy')];
  yield format === 'csv' ? withCustomHeaders(writer.start, fields) : writer.start;
  for await (const page of pagesOf((after) => titlesAfter(view, after, removed))) {
    yield writer.write(page, view.policy.settings, fields);
  }
  yield writer.end;
}
