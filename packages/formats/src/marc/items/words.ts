import type { Condition, Format } from '@carrel/domain';
import type { ShelfStatus } from '../../entries';
import { CONDITION_WORDS, FORMAT_WORDS, STATUS_WORDS } from '../../words/copy-words';

export function readFormat(text: string | null): Format | null {
  const format = text === null ? null : FORMAT_WORDS.read(text);
  return format === 'book' ? null : format;
}

export function readCondition(text: string | null): Condition | null {
  return text === null ? null : CONDITION_WORDS.read(text);
}

export function shelfStatusOf(word: string | null): ShelfStatus {
  return word === 'lost' || word === 'withdrawn' || word === 'under_repair' ? word : 'available';
}

export function readShelfStatus(text: string | null): ShelfStatus {
  return shelfStatusOf(text === null ? null : STATUS_WORDS.read(text));
}
