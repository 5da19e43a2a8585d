import type { Copy, CopyEdit, Hold, HoldStatus, LoanStatus, Policy } from '@carrel/domain';
import type { MemberEdit, TitleEdit } from '../../../records';
import type { TitleSource } from '../catalog/title-sources';
import type { Marks } from '../marks';

interface RecordChange<Type, Fields> {
  type: Type;
  id: string;
  /** The version that the import left. Any other means that someone has edited it since. */
  version: number;
  /** The earlier values of the fields that changed. Null for a new record. */
  before: Fields | null;
  /** What imports had said about it until then. */
  marks?: Marks;
}

export type TitleChange = RecordChange<'title', TitleEdit> & {
  source?: TitleSource;
};
export type CopyChange = RecordChange<'copy', CopyEdit>;
export type MemberChange = RecordChange<'member', MemberEdit> & { pinHash?: string };
export type LoanChange = {
  type: 'loan';
  id: string;
  renewals: number;
  filledHold: boolean;
  /** From another Carrel library, whose catalog had counted it. */
  isKept?: boolean;
};
type Place = Pick<Copy, 'status' | 'currentBranchId' | 'destinationBranchId'>;
export type HoldChange = {
  type: 'hold';
  id: string;
  /** For a hold that came with a copy set aside: its status, and where that copy was. */
  setAside?: { status: HoldStatus; from: Place };
};
export type PastLoanChange = { type: 'past_loan'; id: string; status: LoanStatus };
/** Entries with an id after `firstId` have been posted since. */
export type KeptEntryChange = { type: 'kept_entry'; id: string; firstId: string };
export type MadeChange = { type: 'branch' | 'tier' | 'custom_field'; id: string };
/** Its id is a digest of the policy as the import left it. */
export type PolicyChange = { type: 'policy'; id: string; before: Policy };
export type EntryChange = { type: 'entry'; id: string };

/** One thing that an import did, with what it takes to reverse it. */
export type Change =
  | TitleChange
  | CopyChange
  | MemberChange
  | LoanChange
  | HoldChange
  | EntryChange
  | PastLoanChange
  | KeptEntryChange
  | MadeChange
  | PolicyChange
  | { type: 'erased_member'; id: string };

/** The ids of the records that the same undo removes first. */
export type Going = Set<string>;

export function holdChange({ id, status }: Hold, copy: Copy | undefined): HoldChange {
  if (!copy) return { type: 'hold', id };
  const { currentBranchId, destinationBranchId } = copy;
  const from = { status: copy.status, currentBranchId, destinationBranchId };
  return { type: 'hold', id, setAside: { status, from } };
}
