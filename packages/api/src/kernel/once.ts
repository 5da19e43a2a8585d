import { blank, inserter, prepared, type Db } from '@carrel/db';
import { requests, type StoredAnswer } from '@carrel/db/schema/journal';
import { refuse, Refused, say, type Json } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import type { Actor } from './actor';
import { digest } from './digest';
import type { Library, Tx } from './library';
import { transact } from './transaction';

export interface RequestIdentity {
  procedure: string;
  requestId?: string;
  /** The answer holds a token or PIN, so it is given once and not stored. */
  secret?: boolean;
}

const earlierRequest = prepared((db) =>
  db
    .select({ procedure: requests.procedure, answer: requests.answer })
    .from(requests)
    .where(eq(requests.key, blank('key')))
    .prepare(),
);
const storeRequest = inserter(requests, 'skip');

async function earlierAnswer(
  db: Db,
  key: string,
  procedure: string,
): Promise<StoredAnswer | undefined> {
  const earlier = await earlierRequest(db).get({ key });
  if (!earlier) return undefined;
  if (earlier.procedure !== procedure) {
    refuse(
      'REQUEST_ID_REUSED',
      say('That requestId was used for {procedure}. Send a new one.', {
        procedure: earlier.procedure,
      }),
    );
  }
  return (
    earlier.answer ??
    refuse('ALREADY_DONE', 'This was done already. Its answer held a secret and is not kept.')
  );
}

/** Like `transact`, but the same `requestId` from the same caller gets the first answer again. */
export async function transactOnce<Result>(
  library: Library,
  actor: Actor,
  { procedure, requestId, secret }: RequestIdentity,
  work: (tx: Tx) => Promise<Result>,
): Promise<Result> {
  const caller = actor.memberId ?? actor.id ?? actor.name;
  if (requestId === undefined || caller === null) return transact(library, actor, work);
  const key = digest(`${caller}\n${requestId}`);

  let answer: StoredAnswer;
  try {
    answer = await transact(library, actor, async (tx) => {
      const earlier = await earlierAnswer(tx.db, key, procedure);
      if (earlier) return earlier;
      const fresh = { value: (await work(tx)) as Json };
      await storeRequest(tx.db, { key, procedure, answer: secret ? null : fresh, at: tx.now });
      return fresh;
    });
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    // The refusal was rolled back with everything else, but it is the first answer all the same.
    const refused = { refusals: error.refusals };
    answer = await library.database.write(async (db) => {
      await storeRequest(db, { key, procedure, answer: refused, at: library.clock() });
      return (await earlierAnswer(db, key, procedure)) ?? refused;
    });
  }
  if ('refusals' in answer) throw new Refused(answer.refusals);
  return answer.value as Result;
}
