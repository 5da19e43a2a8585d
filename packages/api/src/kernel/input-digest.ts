import { createHmac } from 'node:crypto';
import { BLANK_COPY, BLANK_TITLE } from '@carrel/domain';
import type { View } from './library';
import { SCRYPT_COST } from './hash-costs';
import { slowHash, type SecretKind } from './slow-hash';

type Fields = Record<string, unknown>;

const NO_DETAILS = { email: null, phone: null, address: null, note: null, language: null };

/** What a field that is left out stands for, where the schema does not fill it in. */
const IMPLIED: Record<string, Fields> = {
  'authors.create': { biography: null },
  'circulation.checkin': { damaged: false },
  'circulation.checkout': { returnFirst: false, unlessCard: false },
  'copies.create': BLANK_COPY,
  'holds.place': { digital: false },
  'ledger.pay': { allowCredit: false },
  'members.register': {
    ...NO_DETAILS,
    expiresOn: null,
    keepsHistory: true,
    noticeChannels: ['email'],
  },
  'offline.retry': { returnFirst: false },
  'sip2.create': { charset: 'cp850', requiresPin: true, takesPayments: false, enabled: true },
  'staff.create': { branchId: null },
  'titles.create': { ...BLANK_TITLE, coverId: null },
};

const AT_A_BRANCH = /^(circulation|ledger|offline|inventory)\.|^copies\.setStatus$/;

function impliedByCaller({ actor, policy }: View, procedure: string): Fields {
  const branchId = actor.branchId ?? policy.branches[0]?.id;
  const { currencyDigits } = policy.settings;
  return {
    ...(actor.memberId !== null && { memberId: actor.memberId }),
    ...(AT_A_BRANCH.test(procedure) && { branchId }),
    ...(procedure.startsWith('ledger.') && { currencyDigits }),
  };
}

function withSortedKeys(_name: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const entries = Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries);
}

function secretKindOf(field: string): SecretKind | undefined {
  if (/^pin$|Pin$/.test(field)) return 'pin';
  return /password$/i.test(field) ? 'password' : undefined;
}

/**
 * Readies the digest by which a repeat is told from other input. `key` holds the `requestId`, which
 * is stored nowhere, so the database alone gives no way to try cards or barcodes against the digest.
 * An id may be guessable, so PINs and passwords also go through the hash that guards them elsewhere.
 */
export async function inputDigester(
  key: string,
  procedure: string,
  input: object,
): Promise<(view: View) => string> {
  const stated: Fields = {};
  for (const [field, value] of Object.entries(input)) {
    const isImplied = JSON.stringify(value) === JSON.stringify(IMPLIED[procedure]?.[field]);
    if (field === 'requestId' || isImplied) continue;
    const kind = secretKindOf(field);
    stated[field] =
      kind && typeof value === 'string'
        ? (await slowHash(value, key, SCRYPT_COST[kind])).toString('base64url')
        : value;
  }
  return (view) => {
    const text = JSON.stringify({ ...impliedByCaller(view, procedure), ...stated }, withSortedKeys);
    // Prefixed, because HMAC replaces a long key with its SHA-256, and that is the row's own key.
    return createHmac('sha256', `input\n${key}`).update(text).digest('base64url');
  };
}
