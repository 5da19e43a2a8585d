import { newId, type Db } from '@carrel/db';
import { refuse, say, wordingKey, type LibraryEvent, type Policy } from '@carrel/domain';
import { z } from 'zod';
import {
  command,
  id,
  paging,
  property,
  requireVersion,
  type Input,
  type Page,
  type Tx,
  type View,
} from '../../kernel';
import { policyChanged } from '../../records';
import { words } from './words';

const MOST_LISTS = 500;

/** Words or phrases that find each other. */
export interface SynonymList {
  id: string;
  words: string[];
  version: number;
}

export interface SavedList {
  listId: string;
  version: number;
}

export const listSynonymsInput = z.object(paging).prefault({});
export const createSynonymsInput = command({ words });
export const updateSynonymsInput = command({ listId: id, version: z.int().optional(), words });
export const removeSynonymsInput = command({ listId: id });

// Apart from the settings, which every staff page loads again at each change in the library.
const stored = property<SynonymList[]>('synonyms');
const cached = new WeakMap<Policy, string[][]>();

async function loadLists(db: Db): Promise<SynonymList[]> {
  return (await stored.get(db)) ?? [];
}

/** Read once for each version of the policy, and the same array until that changes. */
export async function synonymsOf({ db, policy }: View): Promise<string[][]> {
  const synonyms = cached.get(policy) ?? (await loadLists(db)).map((list) => list.words);
  cached.set(policy, synonyms);
  return synonyms;
}

/** A new version of the policy is what tells every server. */
async function saveLists(tx: Tx, lists: SynonymList[], event: LibraryEvent): Promise<void> {
  await stored.set(tx.db, lists);
  await policyChanged(tx, event);
}

function requireList(lists: SynonymList[], listId: string): SynonymList {
  return (
    lists.find((list) => list.id === listId) ??
    refuse('SYNONYMS_NOT_FOUND', 'There is no such list of synonyms. It may have been removed.')
  );
}

function requireNew(others: SynonymList[], entries: string[]): void {
  const keys = entries.map(wordingKey);
  for (const other of others) {
    const held = other.words.map(wordingKey);
    if (!keys.every((key) => held.includes(key))) continue;
    refuse(
      'SYNONYMS_EXIST',
      say('These already find each other, in the list “{words}”.', {
        words: other.words.join(', '),
      }),
    );
  }
}

export async function listSynonyms(
  { db, policy }: View,
  { cursor, limit }: Input<typeof listSynonymsInput>,
): Promise<Page<SynonymList>> {
  const { compare } = new Intl.Collator(policy.settings.locale);
  const lists = await loadLists(db);
  lists.sort((one, other) => compare(one.words.join(), other.words.join()));
  const start = Number(cursor ?? 0);
  const end = start + limit;
  return { items: lists.slice(start, end), nextCursor: end < lists.length ? String(end) : null };
}

export async function createSynonyms(
  tx: Tx,
  input: Input<typeof createSynonymsInput>,
): Promise<SavedList> {
  const lists = await loadLists(tx.db);
  if (lists.length >= MOST_LISTS) {
    refuse(
      'TOO_MANY_SYNONYMS',
      say('A library can have {limit} lists of synonyms. Remove one first.', { limit: MOST_LISTS }),
    );
  }
  requireNew(lists, input.words);
  const list = { id: newId(), words: input.words, version: 1 };
  await saveLists(tx, [...lists, list], { type: 'synonyms.added', data: { words: list.words } });
  return { listId: list.id, version: list.version };
}

export async function updateSynonyms(
  tx: Tx,
  { listId, version, ...input }: Input<typeof updateSynonymsInput>,
): Promise<SavedList> {
  const lists = await loadLists(tx.db);
  const before = requireList(lists, listId);
  requireVersion(before, version);
  if (before.words.join('\n') === input.words.join('\n'))
    return { listId, version: before.version };
  const others = lists.filter((list) => list !== before);
  requireNew(others, input.words);
  const after = { ...before, words: input.words, version: before.version + 1 };
  await saveLists(tx, lists.with(lists.indexOf(before), after), {
    type: 'synonyms.updated',
    data: { words: after.words, formerWords: before.words },
  });
  return { listId, version: after.version };
}

export async function removeSynonyms(
  tx: Tx,
  { listId }: Input<typeof removeSynonymsInput>,
): Promise<void> {
  const lists = await loadLists(tx.db);
  const removed = requireList(lists, listId);
  const others = lists.filter((list) => list !== removed);
  await saveLists(tx, others, { type: 'synonyms.removed', data: { words: removed.words } });
}
