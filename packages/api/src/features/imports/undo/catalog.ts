import { blank, prepared } from '@carrel/db';
import { authors, copies, titles } from '@carrel/db/schema/catalog';
import { holds, loans } from '@carrel/db/schema/circulation';
import { editCopy, Refused, say } from '@carrel/domain';
import { shortened } from '@carrel/formats';
import { and, eq, isNull, sql } from 'drizzle-orm';
import type { Tx, View } from '../../../kernel';
import {
  editTitle,
  indexCustom,
  requireCopy,
  requireTitle,
  Slice,
  unindexTitle,
  type CopyRow,
  type TitleRow,
} from '../../../records';
import { updateCopy } from '../../catalog';
import { replaceSource } from '../catalog/title-sources';
import { rehearse } from '../edits';
import { replaceMarks } from '../marks';
import type { CopyChange, Going, TitleChange } from './change';
import { eventsAfter, type ImportEnd } from './later-events';
import type { Reversal } from './reversal';

const id = blank('id');
const copiesOfTitle = prepared((db) =>
  db.select({ id: copies.id }).from(copies).where(eq(copies.titleId, id)).prepare(),
);
const holdsOfTitle = prepared((db) =>
  db.select().from(holds).where(eq(holds.titleId, id)).prepare(),
);
const loanOfCopy = prepared((db) =>
  db.select({ id: loans.id }).from(loans).where(eq(loans.copyId, id)).prepare(),
);
const deleteCopy = prepared((db) => db.delete(copies).where(eq(copies.id, id)).prepare());
const deleteTitle = prepared((db) => db.delete(titles).where(eq(titles.id, id)).prepare());
const hasNoTitles = sql`not exists (select 1 from title_authors where author = authors.name)`;
const deleteIdleAuthor = prepared((db) =>
  db
    .delete(authors)
    .where(and(eq(authors.name, blank('name')), isNull(authors.biography), hasNoTitles))
    .prepare(),
);

async function dropTitle(tx: Tx, title: TitleRow): Promise<void> {
  await unindexTitle(tx.db, title);
  await indexCustom(tx, title.id, title.custom, null);
  await replaceSource(tx.db, title.id, undefined);
  await replaceMarks(tx.db, title.id);
  await deleteTitle(tx.db).run({ id: title.id });
  for (const name of title.authors) await deleteIdleAuthor(tx.db).run({ name });
  await tx.emit({ type: 'title.removed', titleId: title.id });
}

export async function reverseTitle(
  { db }: View,
  change: TitleChange,
  end: ImportEnd,
  going: Going,
): Promise<Reversal> {
  const title = await requireTitle(db, change.id);
  const name = shortened(title.title);
  if (title.version !== change.version)
    return { obstacle: say('"{name}" has been edited.', { name }) };
  const { before } = change;
  const subject = { column: 'titleId', id: title.id } as const;
  if (
    (await eventsAfter(db, before ? end : 0, subject, ['title.removed', 'title.restored'])).length >
    0
  )
    return { obstacle: say('"{name}" has been removed or restored.', { name }) };
  if (before) {
    return {
      async reverse(tx) {
        const { version } = await editTitle(tx, title, before);
        // Back to its earlier version too, so that the import before this one can be undone next.
        const earlier = version === title.version ? version : title.version - 1;
        await tx.db.update(titles).set({ version: earlier }).where(eq(titles.id, title.id));
        await replaceSource(tx.db, title.id, change.source);
        await replaceMarks(tx.db, title.id, change.marks);
      },
    };
  }
  const staying = (await copiesOfTitle(db).all({ id: change.id })).filter(
    (copy) => !going.delete(copy.id),
  );
  if (staying.length > 0) return { obstacle: say('"{name}" has other copies.', { name }) };
  if ((await holdsOfTitle(db).all({ id: change.id })).some((hold) => !going.has(hold.id)))
    return { obstacle: say('"{name}" has had a hold.', { name }) };
  return { reverse: (tx) => dropTitle(tx, title) };
}

async function wasHandled({ db }: View, copy: CopyRow, since: ImportEnd): Promise<boolean> {
  const subject = { column: 'titleId', id: copy.titleId } as const;
  const later = await eventsAfter(db, since, subject, ['copy.status_changed', 'copy.routed']);
  // Loans are looked for apart, and undoing an imported one is no use of the copy.
  return later.some(({ copyId, data }) => copyId === copy.id && data.from !== 'on_loan');
}

export async function reverseCopy(
  view: View,
  change: CopyChange,
  end: ImportEnd,
  going: Going,
): Promise<Reversal> {
  const { copy } = await requireCopy(view.db, change.id);
  const barcode = shortened(copy.barcode);
  if (copy.version !== change.version)
    return { obstacle: say('Copy "{barcode}" has been edited.', { barcode }) };
  const { before } = change;
  if (await wasHandled(view, copy, before ? end : 0))
    return {
      obstacle: say('Copy "{barcode}" has been scanned in, or its status changed.', { barcode }),
    };
  if (before) {
    try {
      rehearse(view, await new Slice(view.db).addCopy(copy), (draft) =>
        editCopy(draft, copy.id, before),
      );
    } catch (error) {
      if (error instanceof Refused)
        return { obstacle: say('Copy "{barcode}" is in use.', { barcode }) };
      throw error;
    }
    return {
      async reverse(tx) {
        await updateCopy(tx, { ...before, copyId: copy.id });
        await replaceMarks(tx.db, copy.id, change.marks);
        await tx.db
          .update(copies)
          .set({ version: copy.version - 1 })
          .where(eq(copies.id, copy.id));
      },
    };
  }
  if ((await loanOfCopy(view.db).all({ id: change.id })).some((loan) => !going.has(loan.id)))
    return { obstacle: say('Copy "{barcode}" has been lent.', { barcode }) };
  const isHeld = (await holdsOfTitle(view.db).all({ id: copy.titleId })).some(
    (hold) =>
      !going.has(hold.id) && [hold.copyId, hold.pullCopyId, hold.requestedCopyId].includes(copy.id),
  );
  if (isHeld)
    return { obstacle: say('Copy "{barcode}" has been set aside for a hold.', { barcode }) };
  return {
    async reverse(tx) {
      await indexCustom(tx, copy.id, copy.custom, null);
      await replaceMarks(tx.db, change.id);
      await deleteCopy(tx.db).run({ id: change.id });
      await tx.emit({
        type: 'title.copy_removed',
        titleId: copy.titleId,
        data: { barcode: copy.barcode },
      });
    },
  };
}
