import { newId, type Db } from '@carrel/db';
import { customFields } from '@carrel/db/schema/custom-fields';
import { branches, loanRules, tiers } from '@carrel/db/schema/policy';
import {
  barsAnyone,
  defaultSettings,
  defaultTiers,
  type Branch,
  type FormerHours,
  type LibraryEvent,
  type Policy,
  type Settings,
} from '@carrel/domain';
import { property, type Property, type Tx } from '../kernel';
import { reconsiderAllHolds } from './apply-rules';

export const storedSettings = property<Partial<Settings>>('settings');
/** Tells one library's data from another's. */
export const libraryId = property<string>('library_id');
const policyVersion = property<string>('policy_version');

export function storedFormerHours(branchId: string): Property<FormerHours[]> {
  return property<FormerHours[]>(`former_hours:${branchId}`);
}

/** A new library starts with one branch, always open, and the three usual tiers. */
export async function ensurePolicy(db: Db): Promise<void> {
  if (await libraryId.get(db)) return;
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  await libraryId.set(db, newId());
  await storedSettings.set(db, defaultSettings());
  await policyVersion.set(db, newId());
  await db
    .insert(branches)
    .values({ id: 'main', name: 'Main', timeZone, closedDates: [], position: 0 });
  await db.insert(tiers).values(defaultTiers().map((tier, position) => ({ ...tier, position })));
}

function withoutPosition<Row extends { position: number }>(row: Row): Omit<Row, 'position'> {
  const { position: _position, ...rest } = row;
  return rest;
}

async function loadBranches(db: Db): Promise<Branch[]> {
  const loaded: Branch[] = [];
  for (const row of await db.select().from(branches).orderBy(branches.position)) {
    const formerHours = await storedFormerHours(row.id).get(db);
    loaded.push({ ...withoutPosition(row), ...(formerHours && { formerHours }) });
  }
  return loaded;
}

async function loadPolicy(db: Db): Promise<Policy> {
  const stored = await storedSettings.get(db);
  return {
    // A setting added since the library was made takes its default.
    settings: { ...defaultSettings(stored?.currency, stored?.currencyDigits), ...stored },
    tiers: (await db.select().from(tiers).orderBy(tiers.position)).map(withoutPosition),
    branches: await loadBranches(db),
    rules: await db.select().from(loanRules).orderBy(loanRules.id),
    customFields: (
      await db.select().from(customFields).orderBy(customFields.position, customFields.id)
    ).map(withoutPosition),
  };
}

/** One small read tells whether the policy has changed, on this server or another. */
export class PolicyCache {
  private cached: { version: string | undefined; policy: Policy } | undefined;

  async current(db: Db): Promise<Policy> {
    const version = await policyVersion.get(db);
    const cached = this.cached;
    if (cached && cached.version === version) return cached.policy;
    const policy = await loadPolicy(db);
    this.cached = { version, policy };
    return policy;
  }
}

/** Call after any change to settings, tiers, rules, branches or custom fields. */
export async function policyChanged(tx: Tx, event: LibraryEvent): Promise<void> {
  const barredAnyone = barsAnyone(tx.policy);
  await policyVersion.set(tx.db, newId());
  tx.policy = await loadPolicy(tx.db);
  await tx.emit(event);
  const isOfLimits = /^(rule|tier)\./.test(event.type);
  if (isOfLimits && (barredAnyone || barsAnyone(tx.policy))) await reconsiderAllHolds(tx);
}
