import {
  branchOf,
  isSameIssue,
  refuse,
  Refused,
  textKey,
  toIsbn13,
  withIssue,
} from '@carrel/domain';
import { transact, type Tx } from '../../kernel';
import { requireScannedCopy, titlesWithIsbn } from '../../records';
import {
  cancel,
  changePickup,
  getHold,
  holdNotFound,
  listHolds,
  place,
  type HoldView,
} from '../holds';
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

const SPECIFIC_COPY = '3';

interface Wanted {
  titleId: string;
  /** Undefined when no copy was scanned. */
  issue?: string | null;
  copyId?: string;
}

/** A copy's barcode in AB, or else an ISBN or Carrel's id of the title in AJ. */
async function wantedIn(tx: Tx, { fields }: DeviceCall): Promise<Wanted> {
  const { db } = tx;
  if (fields.AB) {
    const { copy } = await requireScannedCopy(tx, fields.AB);
    const copyId = fields.BY === SPECIFIC_COPY ? copy.id : undefined;
    return { titleId: copy.titleId, issue: copy.issue, copyId };
  }
  const isbn = toIsbn13(fields.AJ ?? '');
  const [title, another] = isbn ? await titlesWithIsbn(db, isbn) : [];
  if (another)
    refuse('ISBN_SHARED', 'Several titles have this ISBN. Please scan a copy, or ask at the desk.');
  return { titleId: title?.id ?? fields.AJ ?? '' };
}

function pickupBranchIn({ policy, fields }: DeviceCall): string | undefined {
  const { BS: named } = fields;
  if (!named || policy.branches.length === 1) return undefined;
  const branch = policy.branches.find(({ name }) => textKey(name) === textKey(named));
  return (branch ?? branchOf(policy, named)).id;
}

/** A list of waiting holds gives their titles, and a machine may send one back in AJ. */
function holdMeant(holds: HoldView[], { titleId, issue }: Wanted, named?: string): HoldView {
  const onTitle = holds.filter(({ title }) => title.id === titleId || title.title === named);
  if (issue !== undefined) {
    const exact = onTitle.find((hold) => isSameIssue(hold.issue, issue));
    return exact ?? onTitle.find((hold) => hold.issue === null) ?? holdNotFound();
  }
  const listed = holds.find((hold) => withIssue(hold.title.title, hold.issue) === named);
  if (!listed && onTitle.length > 1) {
    refuse('ISSUE_NEEDED', 'Several volumes of this title are on hold. Please ask at the desk.');
  }
  return listed ?? onTitle[0] ?? holdNotFound();
}

async function changeHold(tx: Tx, call: DeviceCall): Promise<HoldView> {
  const { holdMode } = call.fixed;
  const wanted = await wantedIn(tx, call);
  const pickupBranchId = pickupBranchIn(call);
  if (holdMode === '+') return getHold(tx, await place(tx, { ...wanted, pickupBranchId }));
  if (holdMode !== '-' && holdMode !== '*')
    refuse('INVALID_INPUT', 'The hold mode must be +, - or *.');

  const { items } = await listHolds(tx, { status: 'live', limit: 9999 });
  const { id: holdId } = holdMeant(items, wanted, call.fields.AJ);
  if (holdMode === '-') await cancel(tx, { holdId });
  else if (pickupBranchId) await changePickup(tx, { holdId, pickupBranchId });
  return getHold(tx, { holdId });
}

export const holdItem: Handler = async (call) => {
  const outcome = await orRefused(async () => {
    const actor = memberActor(call, await call.pins.requireMemberId(call));
    return transact(call.library, actor, (tx) => changeHold(tx, call));
  });
  const parties = [institution(call), echo(call, 'AA'), ['AB', call.fields.AB] as const];
  if (outcome instanceof Refused) {
    const isOnShelf = outcome.refusals.some(({ code }) => code === 'ON_THE_SHELF');
    const fixed = ['0', yesNo(isOnShelf), dateOf(call)];
    return { code: '16', fixed, fields: [...parties, ...screenMessages(outcome)] };
  }
  return {
    code: '16',
    fixed: ['1', yesNo(outcome.endedAt === null && outcome.copy !== null), dateOf(call)],
    fields: [
      ...parties,
      ['AJ', withIssue(outcome.title.title, outcome.issue)],
      ['BR', outcome.position?.toString()],
      ['BS', branchOf(call.policy, outcome.pickupBranchId).name],
    ],
  };
};
