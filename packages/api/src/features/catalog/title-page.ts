import { authors, copies } from '@carrel/db/schema/catalog';
import { loanIsOpen, loans } from '@carrel/db/schema/circulation';
import { isDigital, type Copy, type Instant, type LocalDate } from '@carrel/domain';
import { and, eq, inArray } from 'drizzle-orm';
import { isStaff, type Availability, type View } from '../../kernel';
import {
  availabilityOf,
  copyIsInStock,
  requireListedTitle,
  requireTitle,
  type TitleRow,
} from '../../records';
import { customFactsOf, type CustomFact } from './custom-facts';

const publicCopyColumns = {
  id: copies.id,
  format: copies.format,
  status: copies.status,
  callNumber: copies.callNumber,
  rack: copies.rack,
  shelf: copies.shelf,
  collection: copies.collection,
  issue: copies.issue,
  referenceOnly: copies.referenceOnly,
  rare: copies.rare,
};

/** Where a copy is and when it is due back. Never who has it, nor an ebook's link. */
export interface PublicCopy extends Pick<Copy, keyof typeof publicCopyColumns> {
  branchId: string;
  digital: boolean;
  dueOn: LocalDate | null;
  dueAt: Instant | null;
}

export interface TitlePage extends Omit<TitleRow, 'sortKey'> {
  biographies: { name: string; biography: string }[];
  availability: Availability;
  copies: PublicCopy[];
  /** What patrons may see of `custom`, which is null for them. */
  customFacts: CustomFact[];
}

/** Staff can still open a removed title. */
export async function getTitlePage(
  { db, actor, policy }: View,
  { titleId }: { titleId: string },
): Promise<TitlePage> {
  const load = isStaff(actor) ? requireTitle : requireListedTitle;
  const { sortKey: _sortKey, ...title } = await load(db, titleId);
  const stock = await db
    .select({
      ...publicCopyColumns,
      branchId: copies.currentBranchId,
      link: copies.link,
      dueOn: loans.dueOn,
      dueAt: loans.dueAt,
    })
    .from(copies)
    .leftJoin(loans, and(eq(loans.copyId, copies.id), loanIsOpen))
    .where(and(eq(copies.titleId, titleId), copyIsInStock))
    .orderBy(copies.id)
    .limit(500);
  const people = await db.select().from(authors).where(inArray(authors.name, title.authors));
  return {
    ...title,
    custom: isStaff(actor) ? title.custom : null,
    customFacts: customFactsOf(policy, title.custom),
    biographies: people.flatMap(({ name, biography }) => (biography ? { name, biography } : [])),
    availability: await availabilityOf(db, titleId),
    copies: stock.map(({ link, ...copy }) => ({ ...copy, digital: isDigital({ ...copy, link }) })),
  };
}
