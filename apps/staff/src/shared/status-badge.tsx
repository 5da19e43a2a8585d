import type { CopyStatus, HoldStatus, MemberStatus } from '@carrel/domain';
import { Badge, type Tone } from '@carrel/ui';
import type { ReactElement } from 'react';
import { nameOf } from './names';

type Status = CopyStatus | HoldStatus | MemberStatus;

const TONES: Partial<Record<Status, Tone>> = {
  available: 'success',
  on_loan: 'info',
  on_hold_shelf: 'warning',
  in_transit: 'warning',
  under_repair: 'warning',
  lost: 'danger',
  ready: 'success',
  active: 'success',
  suspended: 'danger',
  blocked: 'danger',
};

export function StatusBadge({ status }: { status: Status }): ReactElement {
  return <Badge tone={TONES[status]}>{nameOf(status)}</Badge>;
}
