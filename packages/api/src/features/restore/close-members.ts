import { sessions } from '@carrel/db/schema/access';
import { members } from '@carrel/db/schema/members';
import { pushSubscriptions } from '@carrel/db/schema/notices';
import { Refused } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import type { Tx } from '../../kernel';
import type { MemberRow } from '../../records';
import { endSessions } from '../auth';
import { block, close, replaceCard, storePin, updateMember } from '../members';
import { eraseHistory, erasePerson } from '../privacy';
import type { Topic } from './history';
import { lastWordOn, type LaterMember, type Sequel } from './sequel';

export type MemberTopic = Extract<
  Topic,
  'person' | 'card' | 'pin' | 'standing' | 'keepsHistory' | 'history'
>;

/** The card numbers, as in the backup, of the members for whom each was done or was refused. */
export type MemberOutcomes = Record<'done' | 'refused', Partial<Record<MemberTopic, string[]>>>;

/** Does again what was done since the backup. Answers whether there was anything to do. */
type Step = (tx: Tx, member: MemberRow, later: LaterMember) => Promise<boolean>;

const STEPS: Record<MemberTopic, Step> = {
  async person(tx, { id: memberId }) {
    await erasePerson(tx, { memberId });
    return true;
  },
  async card(tx, { id: memberId, card }, later) {
    if (later.card === null || later.card === card) return false;
    await replaceCard(tx, { memberId, card: later.card });
    return true;
  },
  async pin(tx, { id: memberId, pinHash }, later) {
    if (later.pinHash === null || later.pinHash === pinHash) return false;
    await storePin(tx, memberId, later.pinHash);
    return true;
  },
  async standing(tx, { id: memberId, status }, later) {
    if (status === later.status || status === 'closed') return false;
    if (later.status === 'blocked') await block(tx, { memberId, reason: later.blockReason ?? '' });
    else if (later.status === 'closed') await close(tx, { memberId });
    else return false;
    return true;
  },
  async keepsHistory(tx, { id: memberId, keepsHistory }, later) {
    if (later.keepsHistory || !keepsHistory) return false;
    await updateMember(tx, { memberId, keepsHistory: false });
    return true;
  },
  async history(tx, { id: memberId }) {
    return (await eraseHistory(tx, { memberId })).erased > 0;
  },
};

/** For someone who cannot be erased yet: nobody signs in as them, and nothing is sent to them. */
async function silence(tx: Tx, memberId: string): Promise<void> {
  await tx.db
    .update(members)
    .set({ pinHash: null, noticeChannels: [] })
    .where(eq(members.id, memberId));
  await tx.db.delete(pushSubscriptions).where(eq(pushSubscriptions.memberId, memberId));
  await endSessions(tx, eq(sessions.memberId, memberId));
}

/** Each step is a transaction of its own, since the rules may refuse it: a loan may be open again. */
export async function closeMembers(
  write: <Result>(work: (tx: Tx) => Promise<Result>) => Promise<Result>,
  sequels: Sequel[],
): Promise<MemberOutcomes> {
  const outcomes: MemberOutcomes = { done: {}, refused: {} };
  for (const id of new Set(sequels.flatMap((sequel) => [...sequel.members.keys()]))) {
    const member = await write(({ db }) =>
      db.select().from(members).where(eq(members.id, id)).get(),
    );
    if (!member || member.erasedAt !== null) continue;
    for (const [topic, step] of Object.entries(STEPS) as [MemberTopic, Step][]) {
      const later = lastWordOn(sequels, topic, id)?.members.get(id);
      if (!later) continue;
      try {
        if (await write((tx) => step(tx, member, later)))
          (outcomes.done[topic] ??= []).push(member.card ?? id);
      } catch (error) {
        if (!(error instanceof Refused)) throw error;
        (outcomes.refused[topic] ??= []).push(member.card ?? id);
        if (topic === 'person') await write((tx) => silence(tx, id));
      }
      if (topic === 'person') break;
    }
  }
  return outcomes;
}
