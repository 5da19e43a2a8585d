import type { CopyDetails, CopyStatus, NamedValues, TitleDetails } from '@carrel/domain';

export interface ExportedCopy extends CopyDetails {
  branch: string;
  status: CopyStatus;
  custom?: NamedValues;
}

export interface ExportedTitle {
  id: string;
  details: TitleDetails;
  copies: ExportedCopy[];
  custom?: NamedValues;
  /** The record that it was imported from, in MarcEdit's text form. */
  marc: string | null;
}
