import { branchOf, defaultSettings, defaultTiers, phrase, refuse } from '@carrel/domain';
import {
  command,
  digest,
  id,
  property,
  systemActor,
  text,
  transact,
  type CallContext,
  type Input,
  type Library,
  type Tx,
} from '../../kernel';
import {
  createStaff,
  hasAdmin,
  hashSecret,
  newToken,
  password,
  staffFields,
  startStaffSession,
} from '../auth';
import { currency, locale, timeZone, updateBranch, updateSettings, updateTier } from '../policy';
import { loadSample, type SampleSignIns } from '../sample';

const MAX_OPEN_LINKS = 10;

const SET_UP = systemActor(phrase('Set-up'));

// Several servers may each have printed a link.
const tokenHashes = property<string[]>('setup_token_hashes');

/** The secret of the one-time set-up link. Undefined once the library has an administrator. */
export function issueSetupToken(library: Library): Promise<string | undefined> {
  return library.database.write(async (db) => {
    if (await hasAdmin(db)) return undefined;
    const token = newToken();
    const earlier = (await tokenHashes.get(db)) ?? [];
    await tokenHashes.set(db, [digest(token), ...earlier].slice(0, MAX_OPEN_LINKS));
    return token;
  });
}

async function requireToken({ db }: Pick<Tx, 'db'>, token: string): Promise<void> {
  if (await hasAdmin(db)) refuse('ALREADY_SET_UP', 'This library is set up already. Sign in.');
  if ((await tokenHashes.get(db))?.includes(digest(token))) return;
  refuse(
    'SETUP_LINK_INVALID',
    'This set-up link is not valid. Start Carrel again and open the link that it prints.',
  );
}

export const setUpInput = command({
  token: id,
  name: text(120),
  timeZone,
  currency,
  locale: locale.optional(),
  admin: staffFields.pick({ name: true, email: true }).extend({ password }),
});

/** The starting amounts are written in minor units, whose size depends on the currency. */
async function adoptCurrency(tx: Tx, code: string): Promise<void> {
  if (code === tx.policy.settings.currency) return;
  const { maxDebt, suspendAbove, fineCap } = defaultSettings(code);
  await updateSettings(tx, { currency: code, maxDebt, suspendAbove, fineCap });
  for (const { id: tierId, finePerDay } of defaultTiers(code)) {
    if (tx.policy.tiers.some((tier) => tier.id === tierId))
      await updateTier(tx, { tierId, finePerDay });
  }
}

export async function setUp(ctx: CallContext, input: Input<typeof setUpInput>): Promise<void> {
  await requireToken({ db: ctx.library.database.read }, input.token);
  const passwordHash = await hashSecret('password', input.admin.password);
  const admin = await transact(ctx.library, SET_UP, async (tx) => {
    await requireToken(tx, input.token);
    await tokenHashes.clear(tx.db);
    await adoptCurrency(tx, input.currency);
    await updateSettings(tx, { name: input.name, locale: input.locale });
    await updateBranch(tx, { branchId: branchOf(tx.policy).id, timeZone: input.timeZone });
    return createStaff(tx, { ...input.admin, role: 'admin' }, passwordHash);
  });
  await startStaffSession(ctx, admin);
}

export const setUpSampleInput = command({ token: id, timeZone: timeZone.optional() });

export async function setUpSample(
  ctx: CallContext,
  input: Input<typeof setUpSampleInput>,
): Promise<SampleSignIns> {
  await requireToken({ db: ctx.library.database.read }, input.token);
  const { admin, signIns } = await loadSample(ctx.library, { timeZone: input.timeZone });
  await ctx.library.database.write(tokenHashes.clear);
  await startStaffSession(ctx, admin);
  return signIns;
}
