import type { CopyEdit, TitleDetails } from '@carrel/domain';
import type { MemberEdit } from '../../../records';
import type { TitleSource } from '../catalog/title-sources';

interface RecordChange<Type, Fields> {
  type: Type;
  id: string;
  /** The version that the import left. Any other means that someone has edited it since. */
  version: number;
  /** The earlier values of the fields that changed. Null for a new record. */
  before: Fields | null;
}

export type TitleChange = RecordChange<'title', Partial<TitleDetails>> & {
  source?: TitleSource;
};
export type CopyChange = RecordChange<'copy', CopyEdit>;
export type MemberChange = RecordChange<'member', MemberEdit> & { pinHash?: string };
export type LoanChange = { type: 'loan'; id: string; renewals: number; filledHold: boolean };
export type HoldChange = { type: 'hold'; id: string };
export type EntryChange = { type: 'entry'; id: string };

/** One thing that an import did, with what it takes to reverse it. */
export type Change =
  TitleChange | CopyChange | MemberChange | LoanChange | HoldChange | EntryChange;
