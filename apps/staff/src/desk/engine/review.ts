import type { Entry } from '../machine/state';
import { isKnown, type InHand, type Item, type Outcome, type Served } from '../machine/tasks';
import { outageIn } from './failures';
import type { Client } from './ports';

/** The pinned conflicts that have been settled, wherever that was done. */
export async function settledAmong(client: Client, log: Entry[]): Promise<string[]> {
  let pinned = log.flatMap(({ id, needsAction, outcome }) =>
    needsAction && outcome.kind === 'conflict' ? [{ id, outcome }] : [],
  );
  let cursor: string | null | undefined;
  while (pinned.length > 0 && cursor !== null) {
    const { items, nextCursor } = await client.offline.conflicts.query({ cursor, limit: 200 });
    pinned = pinned.filter(
      ({ outcome: { conflictId, task } }) =>
        !items.some(({ id, barcode }) =>
          conflictId ? id === conflictId : barcode === task.item.barcode,
        ),
    );
    cursor = nextCursor;
  }
  return pinned.map(({ id }) => id);
}

function unlessOutage(error: unknown): undefined {
  if (outageIn(error)) throw error;
}

export async function findItem(client: Client, text: string): Promise<Item | undefined> {
  const found = await client.circulation.identify.query({ text }).catch(unlessOutage);
  const copy = found?.kind === 'card' ? found.copy : found;
  if (!copy || !('copyId' in copy)) return undefined;
  const { copyId, barcode, title, issue } = copy;
  return { copyId, barcode, title, issue };
}

/** Finds the names and titles for what was scanned offline. Each number is asked about once. */
export class Namer {
  private readonly items = new Map<string, Item | undefined>();
  private readonly names = new Map<string, string>();

  constructor(private readonly client: Client) {}

  async named(outcome: Outcome): Promise<Outcome> {
    if ('task' in outcome) return { ...outcome, task: await this.fill(outcome.task) } as Outcome;
    if (outcome.kind !== 'unclaimed' || !outcome.candidates) return this.fill(outcome);
    const candidates = await Promise.all(outcome.candidates.map((each) => this.member(each)));
    return { ...(await this.fill(outcome)), candidates };
  }

  private async fill<Facts extends { kind: string; item?: InHand; member?: Served }>(
    facts: Facts,
  ): Promise<Facts> {
    const { item, member } = facts;
    return {
      ...facts,
      ...(item && { item: await this.item(item) }),
      ...(member && { member: await this.member(member) }),
    };
  }

  private async item(item: InHand): Promise<InHand> {
    if (isKnown(item)) return item;
    const { barcode } = item;
    if (!this.items.has(barcode)) this.items.set(barcode, await findItem(this.client, barcode));
    return this.items.get(barcode) ?? item;
  }

  /** They get no id, with which a loan to a replaced card would move to the new one unasked. */
  private async member(member: Served): Promise<Served> {
    if (member.name) return member;
    const { card } = member;
    if (!this.names.has(card)) this.names.set(card, await this.nameOn(card));
    return { ...member, name: this.names.get(card) ?? '' };
  }

  private async nameOn(text: string): Promise<string> {
    const found = await this.client.circulation.identify.query({ text }).catch(unlessOutage);
    if (found?.kind !== 'card') return '';
    const { memberId } = found;
    return (await this.client.members.get.query({ memberId }).catch(unlessOutage))?.name ?? '';
  }
}
