import { client } from '../api';
import { go } from '../shared/go';
import { desk, type Item, type Matches, type Outcome, type Task } from './desk-state';
import { serve } from './perform';

type Scan = Extract<Task, { kind: 'scan' }>;

const MATCHES_SHOWN = 5;

export async function findMatches(query: string): Promise<Matches> {
  const [members, titles] = await Promise.all([
    client.members.list.query({ query, limit: MATCHES_SHOWN }),
    // The desk must find members even while the search index is being built.
    client.catalog.search.query({ query, limit: MATCHES_SHOWN }).then(
      ({ hits }) => hits,
      async () =>
        (await client.titles.list.query({ startsWith: query, limit: MATCHES_SHOWN })).items,
    ),
  ]);
  return {
    members: members.items.map(({ id, name, card }) => ({ id, name, card })),
    titles: titles.map(({ id, title, authors, coverId }) => ({ id, title, authors, coverId })),
  };
}

/** Staff may renew twice in a day, but a second scan is more often a slip of the hand. */
async function interpretRenewal(item: Item): Promise<Meaning> {
  const [loan] = (await client.loans.list.query({ copyId: item.copyId })).items;
  if (!loan?.renewedToday) return { task: { kind: 'renew', item } };
  const { dueOn, renewalsLeft } = loan;
  return { outcome: { kind: 'renewed-today', item, dueOn, renewalsLeft } };
}

function taskFor(item: Item, { mode, handIn }: Scan): Task {
  const { member } = desk.get();
  return mode === 'auto' && member
    ? { kind: 'lend', item, member }
    : { kind: 'return', item, handIn };
}

async function interpretText({ text, mode }: Scan): Promise<Meaning> {
  const { members, titles } = await findMatches(text);
  const [member] = members;
  if (members.length + titles.length === 0) return { outcome: { kind: 'unknown', text } };
  // A mistyped card number can be the start of someone's phone number, so only a name is trusted.
  const isSurely = member && members.length === 1 && titles.length === 0 && !/\d/.test(text);
  if (isSurely && mode !== 'look-up') return { task: { kind: 'serve', memberId: member.id } };
  return { outcome: { kind: 'matches', text, members, titles } };
}

/** Either something to do next, or all that there is to say. */
type Meaning = { task: Task } | { outcome?: Outcome };

export async function interpret(scan: Scan): Promise<Meaning> {
  const { text, mode } = scan;
  const found = await client.circulation.identify.query({ text });
  if (found.kind === 'text') return interpretText(scan);
  if (found.kind === 'isbn') return { outcome: found };
  if (found.kind === 'card' && found.replaced) {
    // The copies that follow must not go to whoever was at the desk before.
    if (mode !== 'look-up') await serve(null);
    return { outcome: { kind: 'replaced-card', text, memberId: found.memberId } };
  }
  if (mode === 'look-up') {
    go(found.kind === 'card' ? `/members/${found.memberId}` : `/catalog/copies/${found.copyId}`);
    return {};
  }
  if (found.kind === 'copy') {
    const { copyId, barcode, title, issue } = found;
    const item = { copyId, barcode, title, issue };
    return mode === 'renew' ? interpretRenewal(item) : { task: taskFor(item, scan) };
  }
  return { task: { kind: 'serve', memberId: found.memberId } };
}
