import { blank, inserter, prepared } from '@carrel/db';
import { requests, type StoredAnswer } from '@carrel/db/schema/journal';
import { refuse, Refused, say, type Json } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import type { Actor } from './actor';
import { digest } from './digest';
import { inputDigester } from './input-digest';
import type { Library, Tx, View } from './library';
import { transact, viewOf } from './transaction';
import { Turns } from './turns';

export interface RequestIdentity {
  procedure: string;
  requestId?: string;
  /** The parsed input. Left out only where the id is made from the input. */
  input?: object;
  /** Whose ids these are, in place of the actor: a visitor has no identity. */
  caller?: string;
  /** The answer holds a token or PIN, so it is given once and not stored. */
  secret?: boolean;
}

interface Fingerprint {
  key: string;
  procedure: string;
  inputDigest: string | null;
}

const earlierRequest = prepared((db) =>
  db
    .select()
    .from(requests)
    .where(eq(requests.key, blank('key')))
    .prepare(),
);
const storeRequest = inserter(requests, 'skip');
const sameRequest = new Turns(1);

function callerAndId(actor: Actor, request: RequestIdentity): string | undefined {
  const caller = request.caller ?? actor.memberId ?? actor.id ?? actor.name;
  if (request.requestId === undefined || caller === null) return undefined;
  return `${caller}\n${request.requestId}`;
}

async function fingerprinter(
  name: string,
  { procedure, input }: RequestIdentity,
): Promise<(view: View) => Fingerprint> {
  const digestOf = input && (await inputDigester(name, procedure, input));
  return (view) => ({ key: digest(name), procedure, inputDigest: digestOf?.(view) ?? null });
}

async function earlierAnswer(
  { db }: View,
  { key, procedure, inputDigest }: Fingerprint,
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
  if (earlier.inputDigest !== null && earlier.inputDigest !== inputDigest) {
    refuse(
      'REQUEST_ID_REUSED',
      'That requestId came before with other input, so nothing was done. Send a new one.',
    );
  }
  return (
    earlier.answer ??
    refuse('ALREADY_DONE', 'This was done already. Its answer held a secret and is not kept.')
  );
}

function resultOf<Result>(answer: StoredAnswer): Result {
  if ('refusals' in answer) throw new Refused(answer.refusals);
  return answer.value as Result;
}

/** Like `transact`, but the same `requestId` from the same caller gets the first answer again. */
export async function transactOnce<Result>(
  library: Library,
  actor: Actor,
  request: RequestIdentity,
  work: (tx: Tx) => Promise<Result>,
): Promise<Result> {
  const name = callerAndId(actor, request);
  if (name === undefined) return transact(library, actor, work);
  const fingerprintIn = await fingerprinter(name, request);

  let answer: StoredAnswer;
  try {
    answer = await transact(library, actor, async (tx) => {
      const fingerprint = fingerprintIn(tx);
      const earlier = await earlierAnswer(tx, fingerprint);
      if (earlier) return earlier;
      const fresh = { value: (await work(tx)) as Json };
      const kept = request.secret ? null : fresh;
      await storeRequest(tx.db, { ...fingerprint, answer: kept, at: tx.now });
      return fresh;
    });
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    // The refusal was rolled back with everything else, but it is the first answer all the same.
    const refused = { refusals: error.refusals };
    answer = await library.database.write(async (db) => {
      const view = await viewOf(library, actor, db);
      const fingerprint = fingerprintIn(view);
      await storeRequest(db, { ...fingerprint, answer: refused, at: view.now });
      return (await earlierAnswer(view, fingerprint)) ?? refused;
    });
  }
  return resultOf(answer);
}

/**
 * `transactOnce` for work that starts outside a transaction: a slow hash, a file, another service.
 * `prepare` does that part, unless this is a repeat, and gives the rest. If it refuses, that is not
 * kept, and a repeat tries again.
 */
export function prepareAndTransactOnce<Result>(
  library: Library,
  actor: Actor,
  request: RequestIdentity,
  prepare: () => Promise<(tx: Tx) => Promise<Result>>,
): Promise<Result> {
  const name = callerAndId(actor, request);
  const run = async (): Promise<Result> => transactOnce(library, actor, request, await prepare());
  if (name === undefined) return run();

  const repeat = async (): Promise<StoredAnswer | undefined> => {
    const view = await viewOf(library, actor);
    if (!(await earlierRequest(view.db).get({ key: digest(name) }))) return undefined;
    return earlierAnswer(view, (await fingerprinter(name, request))(view));
  };
  return sameRequest.take(library, name, async () => {
    const earlier = await repeat();
    if (earlier) return resultOf<Result>(earlier);
    try {
      return await run();
    } catch (error) {
      // Another server may have answered its twin meanwhile, and so have caused the refusal.
      const twin = error instanceof Refused && (await repeat());
      if (twin) return resultOf<Result>(twin);
      throw error;
    }
  });
}
