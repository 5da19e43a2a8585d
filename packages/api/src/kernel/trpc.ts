import { rootCause } from '@carrel/db';
import { phrase, refuse, say, type Role } from '@carrel/domain';
import { initTRPC, TRPCError } from '@trpc/server';
import { forbid, STAFF, type Actor } from './actor';
import { authenticate } from './authenticate';
import type { Context } from './context';
import { refusalsFor, statusFor } from './errors';
import { requireShallow } from './inputs';
import type { Tx, View } from './library';
import { prepareAndTransactOnce, transactOnce } from './once';
import { inSnapshot, viewOf } from './transaction';

export type Access = 'public' | readonly Role[];

export interface ProcedureMeta {
  access: Access;
  /** One sentence for the API reference. */
  summary: string;
}

const t = initTRPC
  .context<Context>()
  .meta<ProcedureMeta>()
  .create({
    isDev: false,
    errorFormatter({ shape, error }) {
      const refusals = refusalsFor(error);
      const message = refusals.map((each) => each.message).join(' ');
      return { ...shape, message, data: { ...shape.data, refusals } };
    },
  });

const ROLE_NAMES: Record<Role, string> = {
  member: phrase('member'),
  kiosk: phrase('kiosk'),
  librarian: phrase('librarian'),
  admin: phrase('admin'),
};

export function requireAccess(actor: Actor, access: Access): void {
  if (access === 'public') return;
  if (actor.role === null) refuse('NOT_SIGNED_IN', 'Please sign in first.');
  if (access.includes(actor.role)) return;
  forbid(
    say('This is for: {labels}.', { labels: access.map((role) => ROLE_NAMES[role]).join(', ') }),
  );
}

function withStatus(ctx: Context, path: string, error: unknown): TRPCError {
  if (error instanceof TRPCError && error.code !== 'INTERNAL_SERVER_ERROR') return error;
  const cause = error instanceof TRPCError ? error.cause : error;
  const code = statusFor(refusalsFor(cause));
  if (code === 'INTERNAL_SERVER_ERROR' || code === 'SERVICE_UNAVAILABLE') {
    ctx.library.log.error({ err: rootCause(cause), procedure: path }, 'A procedure failed');
  }
  return new TRPCError({ code, cause });
}

/** The only procedure builder, and closed unless its meta says who may call. */
const guarded = t.procedure.use(async ({ ctx, meta, type, path, signal, getRawInput, next }) => {
  try {
    const actor = await authenticate(ctx.library, ctx.credential);
    ctx.admit?.(actor);
    requireAccess(actor, meta?.access ?? []);
    requireShallow(await getRawInput());
    if (type === 'subscription' && !ctx.subscribe) {
      refuse('INVALID_INPUT', 'Subscriptions need a WebSocket. Connect one to /trpc.');
    }
    const result = await next({ ctx: { actor } });
    if (!result.ok) throw result.error;
    if (type === 'subscription') ctx.subscribe?.(signal);
    return result;
  } catch (error) {
    throw withStatus(ctx, path, error);
  }
});

export const { router, mergeRouters, createCallerFactory } = t;

/** Starts a procedure for these roles. The summary goes into the API reference. */
export function allow(access: Access, summary: string): typeof guarded {
  return guarded.meta({ access, summary });
}

export const ADMIN = ['admin'] as const;
export const MEMBER_OR_STAFF = ['member', ...STAFF] as const;

export type CallContext = Context & { actor: Actor };

export interface Call<Input> {
  ctx: CallContext;
  input: Input;
  path: string;
}

/** Wires a quick, indexed query. */
export function reads<Input, Output>(
  query: (view: View, input: Input) => Promise<Output> | Output,
): (call: Call<Input>) => Promise<Output> {
  return async ({ ctx, input }) => query(await viewOf(ctx.library, ctx.actor), input);
}

/** Wires a long query, such as a report. */
export function readsSlowly<Input, Output>(
  query: (view: View, input: Input) => Promise<Output>,
): (call: Call<Input>) => Promise<Output> {
  return ({ ctx, input }) => inSnapshot(ctx.library, ctx.actor, (view) => query(view, input));
}

/**
 * Wires a use case as one transaction that honours `requestId`. Its answer is stored, so it must
 * not hold a member's details, nor name a member beside a title: answer with ids.
 */
export function writes<Input, Output>(
  useCase: (tx: Tx, input: Input) => Promise<Output>,
  options: { secret?: boolean } = {},
): (call: Call<Input & { requestId?: string }>) => Promise<Output> {
  return ({ ctx, input: { requestId, ...input }, path }) => {
    const request = { procedure: path, requestId, input, ...options };
    return transactOnce(ctx.library, ctx.actor, request, (tx) => useCase(tx, input as Input));
  };
}

/** As `writes`, for a use case that has slow work to do first. `prepare` does it and gives the rest. */
export function preparesAndWrites<Input extends object, Output>(
  prepare: (call: Call<Input>) => Promise<(tx: Tx) => Promise<Output>>,
): (call: Call<(Input & { requestId?: string }) | undefined>) => Promise<Output> {
  return ({ ctx, input: given, path }) => {
    const input = given ?? ({} as Input);
    const request = { procedure: path, requestId: given?.requestId, input };
    return prepareAndTransactOnce(ctx.library, ctx.actor, request, () =>
      prepare({ ctx, input, path }),
    );
  };
}

/** Wires work outside the database that a repeat must not do again. Its answer is stored. */
export function runsOnce<Input extends object, Output>(
  work: (call: Call<Input>) => Promise<Output>,
): (call: Call<(Input & { requestId?: string }) | undefined>) => Promise<Output> {
  return preparesAndWrites<Input, Output>(async (call) => {
    const answer = await work(call);
    return async () => answer;
  });
}
