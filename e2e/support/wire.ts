import type { AppRouter } from '@carrel/api';
import { refusalsFor } from '@carrel/api/kernel';
import type { Caller } from '@carrel/api/testing';
import { createTRPCClient, TRPCClientError, type TRPCClient } from '@trpc/client';
import type { TRPCError } from '@trpc/server';
import { observable } from '@trpc/server/observable';

export type Weather = 'fine' | 'down' | 'signed-out';
/** What befalls one call. With `answer-lost` the server does the work, and then goes away. */
export type Mishap = 'answer-lost' | 'server-fault';

interface Call {
  path: string;
  input: unknown;
  caller?: Caller;
  answer(data: unknown): void;
  fail(error: TRPCClientError<AppRouter>): void;
}

function failure(code?: string, refusals: unknown[] = []): TRPCClientError<AppRouter> {
  const error = new TRPCClientError<AppRouter>(code ?? 'No answer');
  return Object.assign(error, { data: code && { code, refusals } });
}

/** A network to the real API, on which a call gets through only when the test lets it. */
export class Wire {
  weather: Weather = 'fine';
  calls: Call[] = [];

  constructor(public caller: Caller) {}

  client(caller?: Caller): TRPCClient<AppRouter> {
    return createTRPCClient<AppRouter>({
      links: [
        () =>
          ({ op: { path, input } }) =>
            observable((observer) => {
              this.calls.push({
                path,
                input,
                caller,
                answer: (data) => observer.next({ result: { data } }),
                fail: (error) => observer.error(error),
              });
            }),
      ],
    });
  }

  /** Carries the oldest call, and lets the app act on its answer. */
  async carry(mishap?: Mishap): Promise<void> {
    await new Promise(setImmediate);
    const call = this.calls.shift();
    if (call) await this.send(call, mishap).then(call.answer, call.fail);
    await new Promise(setImmediate);
  }

  async carryAll(): Promise<void> {
    do await this.carry();
    while (this.calls.length > 0);
  }

  /** The page is gone, though what it had sent may still arrive. */
  async cut({ arrives }: { arrives: boolean }): Promise<void> {
    await new Promise(setImmediate);
    const calls = this.calls.splice(0);
    for (const call of arrives ? calls : []) await this.send(call).catch(() => undefined);
  }

  private async send(
    { path, input, caller = this.caller }: Call,
    mishap?: Mishap,
  ): Promise<unknown> {
    if (this.weather === 'down') throw failure();
    if (this.weather === 'signed-out') throw failure('UNAUTHORIZED');
    if (mishap === 'server-fault') throw failure('INTERNAL_SERVER_ERROR');
    const [router = '', name = ''] = path.split('.');
    type Procedures = Record<string, Record<string, (input: unknown) => Promise<unknown>>>;
    const answer = (caller as unknown as Procedures)[router]![name]!(input).catch(
      (error: TRPCError) => Promise.reject(failure(error.code, refusalsFor(error))),
    );
    if (mishap !== 'answer-lost') return answer;
    await answer.catch(() => undefined);
    this.weather = 'down';
    throw failure();
  }
}
