import { moneyToDecimal, refusal, Refused, say, type Money } from '@carrel/domain';
import type { ResponseField } from '@carrel/formats/sip2';
import { transact, type Tx } from '../../kernel';
import { findCard, requireCard, requireMember } from '../../records';
import { block, getAccount, unblock, type Account } from '../members';
import {
  dateOf,
  echo,
  institution,
  memberActor,
  orRefused,
  screenMessages,
  yesNo,
  type DeviceCall,
  type Handler,
} from './device';

/** How the reason that `blockPatron` gives begins. */
const DEVICE_BLOCK = 'Blocked by the device';
const BLOCKED = refusal('MEMBER_BLOCKED', 'This card is blocked. Please ask at the desk.');
const UNKNOWN_LANGUAGE = '000';
/** Places in the patron status field. */
const FLAG = {
  cannotBorrow: 0,
  cannotRenew: 1,
  cannotRecall: 2,
  cannotHold: 3,
  cardLost: 4,
  tooManyLoans: 5,
  owesTooMuch: 10,
};

interface Patron {
  /** Undefined unless the device may see it. */
  account: Account | undefined;
  /** The 14 flags, the language and the date, which start each response about a member. */
  fixed: string[];
  identity: ResponseField[];
  messages: ResponseField[];
}

function statusFlags(account: Account | undefined, codes: string[]): string {
  const has = (pattern: RegExp): boolean => codes.some((code) => pattern.test(code));
  const isBarred = !account || has(/^MEMBER_/);
  const holdsAreFull = account !== undefined && account.holds >= account.tier.maxHolds;
  const flags = Array.from({ length: 14 }, () => false);
  flags[FLAG.cannotBorrow] = isBarred || codes.length > 0;
  flags[FLAG.cannotRenew] = isBarred || has(/^DEBT_TOO_HIGH/);
  flags[FLAG.cannotRecall] = isBarred;
  flags[FLAG.cannotHold] = isBarred || holdsAreFull || has(/^MEMBERSHIP_EXPIRED/);
  flags[FLAG.cardLost] = has(/^CARD_REPLACED/);
  flags[FLAG.tooManyLoans] = has(/^LOAN_LIMIT_REACHED/);
  flags[FLAG.owesTooMuch] = has(/^(DEBT_TOO_HIGH|MEMBER_SUSPENDED)/);
  return flags.map((isSet) => (isSet ? 'Y' : ' ')).join('');
}

export async function describePatron(call: DeviceCall, found?: string | Refused): Promise<Patron> {
  const { fields, fixed } = call;
  const memberId = found ?? (await orRefused(() => call.pins.requireMemberId(call)));
  const account =
    memberId instanceof Refused
      ? undefined
      : await getAccount({ ...call, actor: memberActor(call, memberId) });
  const refused = memberId instanceof Refused ? memberId : new Refused(account?.refusals ?? []);
  const card = await findCard(call, fields.AA ?? '');
  const language = /^\d{3}$/.test(fixed.language ?? '') ? fixed.language : undefined;
  const codes = refused.refusals.map(({ code }) => code);
  return {
    account,
    fixed: [statusFlags(account, codes), language ?? UNKNOWN_LANGUAGE, dateOf(call)],
    identity: [
      institution(call),
      echo(call, 'AA'),
      ['AE', account?.name ?? ''],
      ['BL', yesNo(card?.replaced === false && !codes.includes('MEMBER_CLOSED'))],
      // A blank PIN is never a valid one, even where none is needed.
      ['CQ', fields.AD === undefined ? null : yesNo(account !== undefined && fields.AD !== '')],
    ],
    messages: screenMessages(refused),
  };
}

export function amountOf({ policy }: DeviceCall, amount: Money): string {
  return moneyToDecimal(amount, policy.settings);
}

export function owedFields(call: DeviceCall, account: Account | undefined): ResponseField[] {
  if (!account) return [];
  return [
    ['BH', call.policy.settings.currency],
    ['BV', amountOf(call, Math.max(0, account.balance))],
  ];
}

export const patronStatus: Handler = async (call) => {
  const { account, fixed, identity, messages } = await describePatron(call);
  return { code: '24', fixed, fields: [...identity, ...owedFields(call, account), ...messages] };
};

/** Needs no PIN, as it is mostly sent for a card that was left behind, and so shows nothing. */
export const blockPatron: Handler = async (call) => {
  const { fields, fixed, account } = call;
  const reason = say(
    'Blocked by the device {name}{kept, select, Y {, which kept the card} other {}}{explained, select, true {: {why}} other {}}',
    {
      name: account.name,
      kept: fixed.cardRetained ?? '',
      explained: String(Boolean(fields.AL)),
      why: fields.AL ?? '',
    },
  );
  const outcome = await orRefused(() =>
    transact(call.library, call.actor, async (tx) => {
      const { memberId, replaced } = await requireCard(tx, fields.AA ?? '');
      const { status } = await requireMember(tx.db, memberId);
      // A block by staff keeps its reason, and an old card says nothing about its member.
      if (status !== 'blocked' && !replaced) await block(tx, { memberId, reason });
    }),
  );
  call.pins.forget();
  const patron = await describePatron(call, outcome ?? new Refused([BLOCKED]));
  return { code: '24', fixed: patron.fixed, fields: [...patron.identity, ...patron.messages] };
};

async function liftDeviceBlock(tx: Tx, memberId: string): Promise<void> {
  const { blockReason } = await requireMember(tx.db, memberId);
  if (blockReason?.startsWith(DEVICE_BLOCK)) await unblock(tx, { memberId });
}

/** Lifts a block that a device made, and never one by staff. */
export const enablePatron: Handler = async (call) => {
  const memberId = await orRefused(() => call.pins.requireMemberId(call));
  if (typeof memberId === 'string') {
    await transact(call.library, call.actor, (tx) => liftDeviceBlock(tx, memberId));
  }
  const { fixed, identity, messages } = await describePatron(call, memberId);
  return { code: '26', fixed, fields: [...identity, ...messages] };
};
