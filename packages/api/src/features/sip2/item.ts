import { branchOf, Refused, type CopyStatus, type Format, type Loan } from '@carrel/domain';
import type { ResponseField } from '@carrel/formats/sip2';
import type { View } from '../../kernel';
import { findCopy, requireCopyScannedBy, Slice, type CopyRow } from '../../records';
import { dateOf, echo, orRefused, screenMessages, type DeviceCall, type Handler } from './device';

const OTHER_STATUS = '01';
const CIRCULATION_STATUSES: Record<CopyStatus, string> = {
  available: '03',
  on_loan: '04',
  under_repair: '06',
  on_hold_shelf: '08',
  in_transit: '10',
  lost: '12',
  withdrawn: OTHER_STATUS,
};
const MEDIA_TYPES: Record<Format, string> = {
  hardcover: '001',
  paperback: '001',
  magazine: '002',
  newspaper: '002',
  journal: '003',
  audiobook: '006',
  dvd: '006',
  ebook: '000',
};
/** The kind of security marker and of fee are both "other". */
const MARKER_AND_FEE = ['00', '01'];

export async function openLoanOn({ db }: View, copy: CopyRow): Promise<Loan | undefined> {
  const { loans } = await new Slice(db).addCopy(copy);
  return [...loans.values()].find(({ status }) => status === 'open');
}

/** What each response about a copy says of it. An unknown one still gets the required fields. */
export async function copyFields(call: DeviceCall): Promise<ResponseField[]> {
  const found = await findCopy(call, call.fields.AB ?? '');
  const copy = found?.copy;
  return [
    echo(call, 'AB'),
    ['AJ', found?.title.title ?? ''],
    ['AQ', copy ? branchOf(call.policy, copy.homeBranchId).name : ''],
    ['CK', copy && MEDIA_TYPES[copy.format]],
    ['CS', copy?.callNumber],
    ['CR', copy?.collection],
  ];
}

/** Like the public catalog, it never says who has the copy. */
export const itemInformation: Handler = async (call) => {
  const found = await orRefused(() => requireCopyScannedBy(call, call.fields.AB ?? ''));
  const fields = await copyFields(call);
  if (found instanceof Refused) {
    const fixed = [OTHER_STATUS, ...MARKER_AND_FEE, dateOf(call)];
    return { code: '18', fixed, fields: [...fields, ...screenMessages(found)] };
  }
  const { copy } = found;
  const loan = await openLoanOn(call, copy);
  const queue = [...(await new Slice(call.db).addQueue(copy.titleId)).holds.values()];
  const expiresAt = queue.find(({ copyId }) => copyId === copy.id)?.expiresAt;
  return {
    code: '18',
    fixed: [CIRCULATION_STATUSES[copy.status], ...MARKER_AND_FEE, dateOf(call)],
    fields: [
      ['CF', String(queue.length)],
      ['AH', loan && dateOf(call, loan.dueAt)],
      ['CM', expiresAt && dateOf(call, expiresAt)],
      ...fields,
      ['BG', call.policy.settings.name],
      ['AP', branchOf(call.policy, copy.currentBranchId).name],
      ['CT', copy.destinationBranchId && branchOf(call.policy, copy.destinationBranchId).name],
    ],
  };
};

/** Carrel keeps no item properties, and says so. */
export const itemStatusUpdate: Handler = async (call) => ({
  code: '20',
  fixed: ['0', dateOf(call)],
  fields: [echo(call, 'AB')],
});
