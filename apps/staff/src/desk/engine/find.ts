import {
  mayBeMistypedCard,
  tellNumber,
  type NumberGuide,
  type NumberKind,
  type Refusal,
} from '@carrel/domain';
import type {
  Found,
  FoundCard,
  FoundCopy,
  Item,
  Matches,
  Outcome,
  Scan,
  Task,
} from '../machine/tasks';
import { refusalsIn } from './failures';
import type { Client } from './ports';
import { findItem } from './review';

const MATCHES_SHOWN = 5;
const LONGEST_NUMBER = 64;
const LABEL_LIKE = /^\S*\d\S*$/;

async function findTitles(
  client: Client,
  query: string,
): Promise<Required<Omit<Matches, 'members'>>> {
  try {
    const { hits, setAside } = await client.catalog.search.query({ query, limit: MATCHES_SHOWN });
    return { titles: hits, setAside };
  } catch {
    // The desk must find members even while the search index is being built.
    const { items } = await client.titles.list.query({ startsWith: query, limit: MATCHES_SHOWN });
    return { titles: items, setAside: [] };
  }
}

export async function findMatches(client: Client, query: string): Promise<Matches> {
  const [{ items }, { titles, setAside }] = await Promise.all([
    client.members.list.query({ query, limit: MATCHES_SHOWN }),
    findTitles(client, query),
  ]);
  const members = items.map(({ id, name, card }) => ({ id, name, card }));
  // A title that shares a word with a member's name, or a piece of a label, is not what was meant.
  const isChance = setAside.length > 0 && (members.length > 0 || LABEL_LIKE.test(query));
  if (isChance) return { members, titles: [] };
  return {
    members,
    titles: titles.map(({ id, title, authors, coverId }) => ({ id, title, authors, coverId })),
    setAside,
  };
}

async function findMember(client: Client, memberId: string): Promise<FoundCard> {
  const { name, card, refusals, readyHolds } = await client.members.get.query({ memberId });
  const needsAttention = refusals.length > 0 || readyHolds > 0;
  return { kind: 'card', member: { id: memberId, name, card: card ?? '' }, needsAttention };
}

function other(outcome: Outcome, mayBePerson: boolean): Found {
  return { kind: 'other', outcome, mayBePerson };
}

/** A name can have the length and the first letter of a label, but a label has a digit. */
function isPlainlyBook(guide: NumberGuide, text: string): boolean {
  if (mayBeMistypedCard(guide, text)) return false;
  return LABEL_LIKE.test(text) && ['copy', 'product'].includes(tellNumber(guide, text));
}

export interface Search {
  client: Client;
  guide: NumberGuide;
  isServing: boolean;
}

async function findByText({ client, guide }: Search, { text, mode }: Scan): Promise<Found> {
  if (tellNumber(guide, text) === 'product') return other({ kind: 'product', text }, false);
  const matches = await findMatches(client, text);
  const { members, titles } = matches;
  const [member] = members;
  const mayBePerson = member !== undefined || !isPlainlyBook(guide, text);
  if (!member && titles.length === 0) return other({ kind: 'unknown', text }, mayBePerson);
  // A mistyped card number can be the start of someone's phone number, so only a name is trusted.
  const isSurely = member && members.length === 1 && titles.length === 0 && !/\d/.test(text);
  if (isSurely && mode !== 'look-up') return findMember(client, member.id);
  return other({ kind: 'matches', text, ...matches }, mayBePerson);
}

async function withLoan(search: Search, { mode }: Scan, found: Item): Promise<FoundCopy> {
  const { copyId, barcode, title, issue } = found;
  const item = { copyId, barcode, title, issue };
  const loanMatters = mode === 'renew' || (mode === 'return' && search.isServing);
  if (!loanMatters) return { kind: 'copy', item };
  const [loan] = (await search.client.loans.list.query({ copyId })).items;
  if (!loan) return { kind: 'copy', item, loan: null };
  const { memberId, renewedToday, dueOn, renewalsLeft } = loan;
  return { kind: 'copy', item, loan: { memberId, renewedToday, dueOn, renewalsLeft } };
}

async function findScanned(search: Search, scan: Scan): Promise<Found> {
  const found = await search.client.circulation.identify.query({ text: scan.text });
  if (found.kind === 'text') return findByText(search, scan);
  if (found.kind === 'isbn') return other(found, tellNumber(search.guide, scan.text) === 'card');
  if (found.kind === 'copy') return withLoan(search, scan, found);
  const card = { ...(await findMember(search.client, found.memberId)), isReplaced: found.replaced };
  if (!found.copy) return card;
  return { kind: 'either', card, copy: await withLoan(search, scan, found.copy) };
}

export type LookUp = Extract<Task, { kind: 'scan' | 'serve' }>;

async function copiesMeant(client: Client, refusals: Refusal[]): Promise<Item[]> {
  const barcodes = refusals.find(({ code }) => code === 'COPY_AMBIGUOUS')?.details?.barcodes;
  if (!barcodes) return [];
  const found = await Promise.all(
    String(barcodes)
      .split(', ')
      .map((barcode) => findItem(client, barcode)),
  );
  return found.flatMap((item) => item ?? []);
}

/** Asks the server. It throws only for an outage. */
export async function find(search: Search, task: LookUp): Promise<Found> {
  try {
    if (task.kind === 'scan') return await findScanned(search, task);
    return await findMember(search.client, task.memberId ?? '');
  } catch (error) {
    const refusals = refusalsIn(error);
    const items = await copiesMeant(search.client, refusals);
    if (items.length > 0)
      return other({ kind: 'refused', task, refusals, choice: { items } }, false);
    const mayBePerson = task.kind === 'serve' || !isPlainlyBook(search.guide, task.text);
    return other({ kind: 'refused', task, refusals }, mayBePerson);
  }
}

/** A name or a title, which must not be kept as a card or a label. */
function isWords(text: string, told: NumberKind): boolean {
  const hasSpace = /\s/.test(text);
  if (!/\d/.test(text)) return hasSpace || told !== 'card';
  return text.length > LONGEST_NUMBER || (hasSpace && told === 'unsure');
}

/** As much as can be told with no server, from the shapes of the library's numbers. */
export function guess(guide: NumberGuide, task: LookUp): Found {
  if (task.kind === 'serve') return other({ kind: 'needs-server', text: '' }, true);
  const { text, mode } = task;
  const told = tellNumber(guide, text);
  if (mode === 'look-up' || isWords(text, told))
    return other({ kind: 'needs-server', text }, !isPlainlyBook(guide, text));
  if (told === 'product') return other({ kind: 'product', text }, false);
  const card: FoundCard = { kind: 'card', member: { id: null, name: '', card: text } };
  const copy: FoundCopy = { kind: 'copy', item: { barcode: text } };
  if (told === 'unsure') return { kind: 'either', card, copy, isGuess: true };
  return told === 'card' ? card : copy;
}
