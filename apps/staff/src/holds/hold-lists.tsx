import { Button } from '@carrel/ui';
import { BookCheck, BookMarked, Printer, Truck } from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { COPY_COLUMNS, itemOf, type Copy } from '../catalog/copy-columns';
import { itemName, type Item } from '../desk/desk-state';
import { enqueue } from '../desk/scan-queue';
import { printRoutingSlip } from '../desk/slips';
import { t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { placeOf } from '../shared/format';
import { branchName } from '../shared/library';
import { PagedTable } from '../shared/paged-table';
import { HOLD_COLUMNS, type Hold } from './hold-columns';

interface ListProps {
  branchId: string;
}

const { title, position, member, barcode, status, placed, actions } = HOLD_COLUMNS;

/** Does what a scan of the copy would. */
function checkInButton(label: string, item: Item): ReactElement {
  return (
    <Button
      size="small"
      aria-label={`${label}: ${itemName(item)}`}
      onPress={() => enqueue({ kind: 'return', item })}
    >
      {label}
    </Button>
  );
}

export function PullList({ branchId }: ListProps): ReactElement {
  const pulled = ({ copy, ...hold }: Hold): ReactElement | null =>
    copy &&
    checkInButton(
      t('Pulled // a button: the copy is off its shelf'),
      itemOf({ ...copy, title: hold.title }),
    );
  return (
    <PagedTable
      label={t('Pull list')}
      input={{ branchId }}
      load={(input) => client.holds.pullList.query(input)}
      columns={[
        {
          header: t('Shelved // where a copy is'),
          cell: ({ copy }) =>
            copy && (
              <>
                {placeOf(copy)}
                <small>{copy.callNumber}</small>
              </>
            ),
        },
        title,
        barcode,
        member,
        placed,
        {
          header: t('Actions'),
          kind: 'actions',
          cell: (hold) => (
            <span className="row-actions">
              {pulled(hold)}
              {actions.cell(hold)}
            </span>
          ),
        },
      ]}
      empty={{
        icon: BookCheck,
        title: t('Nothing to pull'),
        hint: t('A copy on the shelf that can fill a hold is listed here, in shelf order.'),
      }}
    />
  );
}

export function HoldShelf({ branchId }: ListProps): ReactElement {
  return (
    <PagedTable
      label={t('Hold shelf')}
      input={{ branchId }}
      load={(input) => client.holds.shelf.query(input)}
      columns={[member, title, barcode, status, actions]}
      empty={{ icon: BookMarked, title: t('The hold shelf is empty') }}
    />
  );
}

export function Unfillable({ branchId }: ListProps): ReactElement {
  return (
    <PagedTable
      label={t('No copy left // holds')}
      input={{ branchId }}
      load={(input) => client.holds.unfillable.query(input)}
      columns={[title, member, position, placed, actions]}
      empty={{ icon: BookCheck, title: t('Every hold has a copy to wait for') }}
    />
  );
}

export function ToClear({ branchId }: ListProps): ReactElement {
  return (
    <PagedTable
      label={t('To clear // copies on the hold shelf')}
      input={{ branchId }}
      load={(input) => client.holds.toClear.query(input)}
      columns={[
        COPY_COLUMNS.title,
        COPY_COLUMNS.barcode,
        COPY_COLUMNS.status,
        COPY_COLUMNS.who,
        {
          header: t('Actions'),
          kind: 'actions',
          cell: (copy) =>
            checkInButton(t('Cleared // a button: the copy is off the hold shelf'), itemOf(copy)),
        },
      ]}
      empty={{
        icon: BookCheck,
        title: t('Nothing to clear'),
        hint: t('When a hold expires or is cancelled, its copy is listed here.'),
      }}
    />
  );
}

export function Transits({ branchId }: ListProps): ReactElement {
  function actionFor(copy: Copy): ReactElement {
    if (copy.destinationBranchId === branchId)
      return checkInButton(t('Received // a button: the copy has arrived'), itemOf(copy));
    const next = {
      to: 'transit',
      branchName: branchName(copy.destinationBranchId),
      holdId: copy.hold?.id ?? null,
    } as const;
    return (
      <ActionButton
        size="small"
        variant="quiet"
        icon={Printer}
        run={() => printRoutingSlip(itemOf(copy), next)}
      >
        {t('Print slip')}
      </ActionButton>
    );
  }
  return (
    <PagedTable
      label={t('Transits')}
      input={{ branchId }}
      load={(input) => client.holds.transits.query(input)}
      columns={[
        COPY_COLUMNS.title,
        COPY_COLUMNS.barcode,
        {
          header: t('From // a branch'),
          cell: ({ currentBranchId }) => branchName(currentBranchId),
        },
        {
          header: t('To // a branch'),
          cell: ({ destinationBranchId, hold }) => (
            <>
              {branchName(destinationBranchId)}
              <small>
                {hold ? t('For {member}', { member: hold.memberName ?? '' }) : t('Going home')}
              </small>
            </>
          ),
        },
        { header: t('Actions'), kind: 'actions', cell: actionFor },
      ]}
      empty={{ icon: Truck, title: t('Nothing is on its way') }}
    />
  );
}
