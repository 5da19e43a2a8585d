import { phrase, type CopyStatus } from '@carrel/domain';

export const STATUS_NAMES: Record<CopyStatus, string> = {
  available: phrase('On the shelf'),
  on_loan: phrase('On loan'),
  on_hold_shelf: phrase('Reserved'),
  in_transit: phrase('In transit'),
  under_repair: phrase('Under repair'),
  lost: phrase('Lost'),
  withdrawn: phrase('Withdrawn'),
};
