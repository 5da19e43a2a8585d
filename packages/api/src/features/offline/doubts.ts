import { refusal, type Refusal } from '@carrel/domain';
import type { View } from '../../kernel';
import { findCard, findCopy } from '../../records';

const BORROWER_IN_DOUBT = refusal(
  'BORROWER_IN_DOUBT',
  'Before this book, something was scanned that may have been another person’s card. ' +
    'Find out who has the book, and record the loan on their card.',
);

/** A doubt is settled when the number proves to be a copy's label, and nobody's card. */
export async function refusalsForDoubts({ db }: View, doubts: string[]): Promise<Refusal[]> {
  for (const text of doubts) {
    const isOnlyCopy = (await findCopy(db, text)) && !(await findCard(db, text));
    if (!isOnlyCopy) return [BORROWER_IN_DOUBT];
  }
  return [];
}
