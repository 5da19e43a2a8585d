import { newId } from '@carrel/db';
import { kiosks, sessions } from '@carrel/db/schema/access';
import { addMillis, branchOf, MINUTE, refuse, type Instant } from '@carrel/domain';
import { and, eq, gt, isNull, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import {
  command,
  digest,
  id,
  text,
  transact,
  type CallContext,
  type Input,
  type Tx,
  type View,
} from '../../kernel';
import { randomCode } from './secrets';
import { endSessions, startSession } from './sessions';
import { throttled } from './throttle';

const CODE_LIFE_MILLIS = 15 * MINUTE;
const ONLINE_MILLIS = 2 * MINUTE;

type KioskRow = typeof kiosks.$inferSelect;
export type PairedKiosk = Pick<KioskRow, 'id' | 'name' | 'branchId'>;

export interface Kiosk extends PairedKiosk, Pick<KioskRow, 'pairedAt' | 'lastSeenAt'> {
  online: boolean;
}

export interface PairingCode {
  kioskId: string;
  code: string;
  expiresAt: Instant;
}

export const createKioskInput = command({ name: text(60), branchId: id.optional() });
export const pairKioskInput = command({ code: z.string().max(32) });

function codeHash(code: string): string {
  return digest(code.toUpperCase().replace(/[\s-]/g, ''));
}

export async function listKiosks({ db, now }: View): Promise<Kiosk[]> {
  const rows = await db.select().from(kiosks).where(isNull(kiosks.revokedAt)).orderBy(kiosks.name);
  return rows.map(({ id: kioskId, name, branchId, pairedAt, lastSeenAt }) => {
    const online = lastSeenAt !== null && addMillis(lastSeenAt, ONLINE_MILLIS) > now;
    return { id: kioskId, name, branchId, pairedAt, lastSeenAt, online };
  });
}

async function changeKiosk(tx: Tx, kioskId: string, fields: Partial<KioskRow>): Promise<KioskRow> {
  const isCurrent = and(eq(kiosks.id, kioskId), isNull(kiosks.revokedAt));
  const [kiosk] = await tx.db.update(kiosks).set(fields).where(isCurrent).returning();
  return kiosk ?? refuse('KIOSK_NOT_FOUND', 'There is no such kiosk. It may have been revoked.');
}

export async function issuePairingCode(
  tx: Tx,
  { kioskId }: { kioskId: string },
): Promise<PairingCode> {
  const code = randomCode(2);
  const expiresAt = addMillis(tx.now, CODE_LIFE_MILLIS);
  const pairing = { pairingCodeHash: codeHash(code), pairingExpiresAt: expiresAt };
  const { name } = await changeKiosk(tx, kioskId, pairing);
  await tx.emit({ type: 'kiosk.code_issued', data: { kioskId, name } });
  return { kioskId, code, expiresAt };
}

export async function createKiosk(
  tx: Tx,
  input: Input<typeof createKioskInput>,
): Promise<PairingCode> {
  const { name } = input;
  const kioskId = newId();
  const branchId = branchOf(tx.policy, input.branchId).id;
  await tx.db.insert(kiosks).values({ id: kioskId, name, branchId });
  await tx.emit({ type: 'kiosk.added', branchId, data: { kioskId, name } });
  return issuePairingCode(tx, { kioskId });
}

export async function revokeKiosk(tx: Tx, { kioskId }: { kioskId: string }): Promise<void> {
  const { name } = await changeKiosk(tx, kioskId, { revokedAt: tx.now, pairingCodeHash: null });
  await tx.emit({ type: 'kiosk.revoked', data: { kioskId, name } });
  await endSessions(tx, eq(sessions.kioskId, kioskId));
}

function awaitsCode(code: string, now: Instant): SQL | undefined {
  return and(eq(kiosks.pairingCodeHash, codeHash(code)), gt(kiosks.pairingExpiresAt, now));
}

/** A code works once. Pairing again retires the device that was paired before. */
async function redeemCode(
  tx: Tx,
  code: string,
): Promise<{ kiosk: PairedKiosk; token: string } | undefined> {
  const [kiosk] = await tx.db
    .update(kiosks)
    .set({ pairingCodeHash: null, pairingExpiresAt: null, pairedAt: tx.now, lastSeenAt: tx.now })
    .where(awaitsCode(code, tx.now))
    .returning({ id: kiosks.id, name: kiosks.name, branchId: kiosks.branchId });
  if (!kiosk) return undefined;
  const { id: kioskId, name, branchId } = kiosk;
  await endSessions(tx, eq(sessions.kioskId, kioskId));
  await tx.emit({ type: 'kiosk.paired', branchId, data: { kioskId, name } });
  const { token } = await startSession(tx, {
    kind: 'kiosk',
    role: 'kiosk',
    name,
    kioskId,
    branchId,
    device: name,
  });
  return { kiosk, token };
}

export async function pairKiosk(
  ctx: CallContext,
  { code }: { code: string },
): Promise<PairedKiosk> {
  const { library, actor, source } = ctx;
  const waiting = await throttled(library, { kind: 'pairing', source }, () =>
    library.database.read.select().from(kiosks).where(awaitsCode(code, library.clock())).get(),
  );
  const paired = waiting && (await transact(library, actor, (tx) => redeemCode(tx, code)));
  if (!paired) {
    refuse('PAIRING_FAILED', 'That code is wrong or too old. Get a new one in the staff app.');
  }
  ctx.setCookie?.('kiosk', paired.token, null);
  return paired.kiosk;
}

/** Browsers drop a cookie after about a year, so each heartbeat sets it afresh. */
export async function recordHeartbeat(ctx: CallContext): Promise<{ now: Instant }> {
  const { library, actor, credential } = ctx;
  const now = library.clock();
  const { kioskId } = actor;
  if (kioskId !== null) {
    await library.database.write(async (db) => {
      await db.update(kiosks).set({ lastSeenAt: now }).where(eq(kiosks.id, kioskId));
    });
    if (credential) ctx.setCookie?.('kiosk', credential, null);
  }
  return { now };
}
