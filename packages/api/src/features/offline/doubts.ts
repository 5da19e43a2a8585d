import { refusal, type Refusal } from '@carrel/domain';
import type { View } from '../../kernel';
import { findCopy, matchCards } from '../../records';

const BORROWER_IN_DOUBT = refusal(
  'BORROWER_IN_DOUBT',
  'Before this book, something was scanned that may have been another person’s card: see the ' +
    'conflict before this one. Find out who has the book, and record the loan on their card.',
);

/** A doubt is settled when the number proves to be a copy's label, and nobody's card. */
export async function refusalsForDoubts(view: View, doubts: string[]): Promise<Refusal[]> {
  for (const text of doubts) {
    const isOnlyCopy = (await findCopy(view, text)) && (await matchCards(view, text)).length === 0;
    if (!isOnlyCopy) return [BORROWER_IN_DOUBT];
  }
  return [];
}
