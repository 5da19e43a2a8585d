import { Badge, type Inputs } from '@carrel/ui';
import { BookCheck, History } from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { statusAction } from '../catalog/copy-actions';
import { itemName } from '../desk/desk-state';
import { t } from '../i18n';
import { MoreMenu } from '../shared/actions';
import { date, money } from '../shared/format';
import { MemberLink, TitleLink } from '../shared/links';
import { PagedTable } from '../shared/paged-table';
import type { Column } from '../shared/table';
import { DueDate, LoanButtons, type Loan } from './loan-columns';

function actionsFor(loan: Loan): ReactElement {
  const markLost = statusAction('lost', async () => [
    await client.copies.get.query({ copyId: loan.copyId }),
  ]);
  return (
    <span className="row-actions">
      <LoanButtons loan={loan} />
      <MoreMenu label={t('More for {name}', { name: itemName(loan) })} actions={[markLost]} />
    </span>
  );
}

const OPEN_COLUMNS: Column<Loan>[] = [
  {
    header: t('Due'),
    kind: 'nowrap',
    cell: (loan) => (
      <>
        <DueDate loan={loan} />
        <small>
          {t('{count, plural, one {# renewal} other {# renewals}} left', {
            count: loan.renewalsLeft,
          })}
        </small>
      </>
    ),
  },
  { header: t('Actions'), kind: 'actions', cell: actionsFor },
];

const ENDED_COLUMNS: Column<Loan>[] = [
  {
    header: t('Returned // heading over dates'),
    kind: 'nowrap',
    cell: ({ status, endedOn }) =>
      status === 'lost' ? <Badge tone="danger">{t('Lost')}</Badge> : endedOn && date(endedOn),
  },
  {
    header: t('Fine'),
    kind: 'number',
    // The amount would lead from an erased loan back to a member's ledger.
    cell: ({ finePosted, memberId }) => memberId && finePosted > 0 && money(finePosted),
  },
];

const EMPTY = {
  open: { icon: BookCheck, title: t('Nothing is on loan') },
  overdue: { icon: BookCheck, title: t('Nothing is overdue') },
  ended: {
    icon: History,
    title: t('No past loans'),
    hint: t('Returned loans appear here, unless their history is erased or not kept.'),
  },
};

export function LoanTable({
  filter,
}: {
  filter: Inputs['loans']['list'] & { status: keyof typeof EMPTY };
}): ReactElement {
  return (
    <PagedTable
      key={filter.status}
      label={t('Loans')}
      input={filter}
      load={(input) => client.loans.list.query(input)}
      columns={[
        !filter.copyId && {
          header: t('Title'),
          cell: ({ title, issue, copyId, barcode }) => (
            <TitleLink title={title} issue={issue} copy={{ id: copyId, barcode }} />
          ),
        },
        !filter.memberId && {
          header: t('Member'),
          cell: ({ memberId, memberName }) => <MemberLink id={memberId} name={memberName} />,
        },
        {
          header: t('Lent // heading over dates'),
          isMinor: filter.status !== 'ended',
          kind: 'nowrap',
          cell: ({ lentOn, terms }) => (
            <>
              {date(lentOn)}
              <small>{t('{rule} terms', { rule: terms.source })}</small>
            </>
          ),
        },
        ...(filter.status === 'ended' ? ENDED_COLUMNS : OPEN_COLUMNS),
      ]}
      empty={EMPTY[filter.status]}
    />
  );
}
