import type { Tx } from '../../kernel';
import { forgetHistory } from './forget';

/** Those who keep no history, and for whom a loan ended or money moved in this transaction. */
function privateMembersIn({ decisions }: Tx): Set<string> {
  const memberIds = new Set<string>();
  for (const { changes, members } of decisions) {
    const ended = changes.loans.map(({ after }) => after).filter(({ status }) => status !== 'open');
    for (const { memberId } of [...ended, ...changes.ledger]) {
      if (memberId !== null && members.get(memberId)?.keepsHistory === false)
        memberIds.add(memberId);
    }
  }
  return memberIds;
}

/** For a member who keeps no history, a loan is forgotten as soon as it is over and paid for. */
export async function forgetPrivateHistory(tx: Tx): Promise<void> {
  for (const memberId of privateMembersIn(tx)) {
    await forgetHistory(tx, memberId, { endedBy: tx.now, automatic: true });
  }
}
