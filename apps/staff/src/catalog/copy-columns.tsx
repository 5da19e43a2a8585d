import { Badge, type Outputs } from '@carrel/ui';
import type { ReactElement } from 'react';
import type { Item } from '../desk/desk-state';
import { rich, t } from '../i18n';
import { date, dotted, placeOf } from '../shared/format';
import { branchName, hasBranches, today } from '../shared/library';
import { CopyLink, MemberLink, TitleLink } from '../shared/links';
import { nameOf } from '../shared/names';
import { StatusBadge } from '../shared/status-badge';
import type { Column } from '../shared/table';

export type Copy = Outputs['copies']['get'];

export function itemOf({
  id,
  barcode,
  title,
  issue,
}: Pick<Copy, 'id' | 'barcode' | 'title' | 'issue'>): Item {
  return { copyId: id, barcode, title, issue };
}

/** Who has the copy, whom it waits for, or where it is going. */
export function Whereabouts({ copy }: { copy: Copy }): ReactElement {
  const { loan, hold, destinationBranchId } = copy;
  const isOverdue = loan !== null && loan.dueOn < today();
  return (
    <>
      {loan && <MemberLink id={loan.memberId} name={loan.memberName} />}
      {loan && (
        <small className={isOverdue ? 'late' : undefined}>
          {t(isOverdue ? 'Was due {date}' : 'Due {date}', { date: date(loan.dueOn) })}
        </small>
      )}
      {hold &&
        rich('For {member}', { member: <MemberLink id={hold.memberId} name={hold.memberName} /> })}
      {hold?.expiresAt && <small>{t('Until {date}', { date: date(hold.expiresAt) })}</small>}
      {destinationBranchId && (
        <small>{t('To {branch}', { branch: branchName(destinationBranchId) })}</small>
      )}
    </>
  );
}

export const COPY_COLUMNS = {
  title: {
    header: t('Title'),
    cell: ({ title, issue }) => <TitleLink title={title} issue={issue} />,
  },
  titleAndBarcode: {
    header: t('Copy'),
    cell: (copy) => <TitleLink title={copy.title} copy={copy} />,
  },
  barcode: { header: t('Barcode'), kind: 'nowrap', cell: (copy) => <CopyLink {...copy} /> },
  plainBarcode: {
    header: t('Barcode'),
    cell: ({ barcode }) => <span className="code">{barcode}</span>,
  },
  format: {
    header: t('Format'),
    isMinor: true,
    cell: ({ format, issue, condition }) => (
      <>
        {dotted(nameOf(format), issue)}
        <small>{nameOf(condition)}</small>
      </>
    ),
  },
  place: {
    header: t('Shelved'),
    cell: (copy) => (
      <>
        {copy.callNumber}
        <small>{dotted(hasBranches() && branchName(copy.homeBranchId), placeOf(copy))}</small>
      </>
    ),
  },
  status: {
    header: t('Status'),
    kind: 'nowrap',
    cell: ({ status, referenceOnly, rare }) => (
      <div className="badges">
        <StatusBadge status={status} />
        {referenceOnly && <Badge>{t('Reference // a copy that is not lent')}</Badge>}
        {rare && <Badge>{t('Rare')}</Badge>}
      </div>
    ),
  },
  plainStatus: {
    header: t('Status'),
    cell: ({ status, loan }) => (
      <>
        <StatusBadge status={status} />
        <small>{loan?.memberName}</small>
      </>
    ),
  },
  who: { header: t('With // who has a copy'), cell: (copy) => <Whereabouts copy={copy} /> },
} satisfies Record<string, Column<Copy>>;
