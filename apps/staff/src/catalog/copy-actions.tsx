import type { SettableStatus } from '@carrel/domain';
import { TextField, type Inputs, type MenuAction } from '@carrel/ui';
import {
  Archive,
  BookCheck,
  BookMarked,
  CornerDownLeft,
  Pencil,
  SearchX,
  Tag,
  Wrench,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { itemName } from '../desk/desk-state';
import { record } from '../desk/record';
import { enqueue } from '../desk/scan-queue';
import { PlaceHoldDialog } from '../holds/place-hold-dialog';
import { t } from '../i18n';
import { printLabelsFor } from '../labels/print-queue';
import { act } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { FormDialog } from '../shared/form';
import { workingBranch } from '../shared/library';
import { explain } from '../shared/problems';
import { stillChosen } from '../shared/selectable-table';
import { useForm } from '../shared/use-form';
import { itemOf, type Copy } from './copy-columns';
import { EditCopyDialog } from './copy-dialogs';
import { useHoldsAtStake } from './holds-at-stake';
import { lostCharges } from './lost-charges';

type Known = Pick<Copy, 'id' | 'barcode' | 'title' | 'issue'> & Partial<Pick<Copy, 'loan'>>;
type StatusChange = Pick<Inputs['copies']['setStatus'], 'status' | 'reason' | 'unfillableHolds'>;

const CHANGES = {
  available: {
    label: t('Put back in stock'),
    icon: BookCheck,
    effect: t('A copy goes to the first hold, or else to its shelf.'),
  },
  under_repair: {
    label: t('Send to repair'),
    icon: Wrench,
    effect: t('A copy under repair is not lent and fills no hold.'),
  },
  lost: {
    label: t('Mark lost'),
    icon: SearchX,
    effect: t('If a lost copy turns up, scan it.'),
  },
  withdrawn: {
    label: t('Withdraw'),
    icon: Archive,
    effect: t('A withdrawn copy leaves the catalog and keeps its history.'),
  },
};

async function setStatus(copy: Known, change: StatusChange): Promise<void> {
  const isInHand = change.status === 'available';
  const branchId = isInHand ? workingBranch().id : undefined;
  const { next, credited, leftOnHoldShelf } = await client.copies.setStatus.mutate({
    ...change,
    copyId: copy.id,
    branchId,
  });
  if (credited > 0 || next.to === 'hold_shelf' || next.to === 'transit')
    record({ kind: 'routed', ...itemOf(copy), next, credited });
  if (leftOnHoldShelf)
    record({ kind: 'left-on-hold-shelf', item: itemOf(copy), branchId: next.branchId });
}

/** Each copy is changed on its own, so one that is refused does not stop the rest. */
async function setStatuses(copies: Known[], change: StatusChange): Promise<void> {
  const problems: string[] = [];
  for (const copy of copies) {
    await setStatus(copy, change).catch((error: unknown) =>
      problems.push(`${copy.barcode}: ${explain(error)}`),
    );
  }
  if (problems.length === 0) return;
  const others = copies.length - problems.length;
  const rest = t('{others, plural, one {# other} other {# others}} changed. // copies', { others });
  throw new Error([...problems.slice(0, 5), others > 0 ? rest : ''].join(' '));
}

interface StatusDialogProps {
  status: SettableStatus;
  copies: Known[];
  load: () => Known[] | Promise<Known[]>;
}

function StatusDialog({ status, copies, load }: StatusDialogProps): ReactElement {
  const { label, effect } = CHANGES[status];
  const form = useForm({ reason: '' });
  const holds = useHoldsAtStake(copies, status === 'available' ? {} : { status });
  const only = copies.length === 1 ? copies[0] : undefined;
  const subject =
    (only && itemName(only)) ??
    t('{count, plural, one {# copy} other {# copies}}', { count: copies.length });

  async function submit({ reason }: { reason: string }): Promise<void> {
    const unfillableHolds = await holds.answer();
    const change = { status, reason: reason.trim() || undefined, unfillableHolds };
    await setStatuses(await stillChosen(copies, load), change);
  }

  return (
    <FormDialog
      title={`${label}: ${subject}`}
      form={form}
      submitLabel={label}
      isDangerous={status === 'lost' || status === 'withdrawn'}
      onSubmit={submit}
    >
      {only && <p className="muted">{t('Copy {barcode}', { barcode: only.barcode })}</p>}
      <p>{status === 'lost' ? `${lostCharges(copies)} ${effect}` : effect}</p>
      {holds.question}
      <TextField
        label={t('Reason (optional)')}
        hint={t('Kept in the audit trail.')}
        autoFocus
        {...form.field('reason')}
      />
    </FormDialog>
  );
}

export function statusAction(status: SettableStatus, load: StatusDialogProps['load']): MenuAction {
  const { label, icon } = CHANGES[status];
  const ask = async (): Promise<void> =>
    openDialog(<StatusDialog status={status} copies={await load()} load={load} />);
  return { label, icon, onAction: () => void act(ask) };
}

export function actionsFor(copy: Copy): (MenuAction | false)[] {
  const { status } = copy;
  const isOut = status === 'lost' || status === 'withdrawn' || status === 'under_repair';
  const change = (to: SettableStatus): MenuAction | false =>
    status !== to && statusAction(to, () => [copy]);
  return [
    status === 'on_loan' && {
      label: t('Return // a button'),
      icon: CornerDownLeft,
      onAction: () => enqueue({ kind: 'return', item: itemOf(copy) }),
    },
    { label: t('Edit'), icon: Pencil, onAction: () => openDialog(<EditCopyDialog copy={copy} />) },
    {
      label: t('Print its label'),
      icon: Tag,
      onAction: () => printLabelsFor('copyIds', [copy.id]),
    },
    !isOut && {
      label: t('Hold this copy'),
      icon: BookMarked,
      onAction: () => openDialog(<PlaceHoldDialog title={copy.title} copyId={copy.id} />),
    },
    isOut && change('available'),
    status !== 'on_loan' && change('under_repair'),
    change('lost'),
    status !== 'on_loan' && change('withdrawn'),
  ];
}
