import { Button } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Pencil } from 'lucide-react';
import type { ReactElement } from 'react';
import { useParams } from 'wouter';
import { trpc } from '../api';
import { AuditTable } from '../audit/audit-table';
import { customFacts } from '../custom-fields/values';
import { t } from '../i18n';
import { LoanTable } from '../loans/loan-table';
import { MoreMenu } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { date, dateTime, money, placeOf } from '../shared/format';
import { branchName, hasBranches } from '../shared/library';
import { Cover } from '../shared/links';
import { nameOf } from '../shared/names';
import { Facts, Page, TabLinks } from '../shared/page';
import { RecordPage } from '../shared/record-page';
import { TO_CATALOG } from './catalog-frame';
import { actionsFor } from './copy-actions';
import { COPY_COLUMNS, Whereabouts, type Copy } from './copy-columns';
import { EditCopyDialog } from './copy-dialogs';

function About({ copy }: { copy: Copy }): ReactElement {
  return (
    <div className="card title-about">
      <Cover title={copy.title} width="5rem" />
      <Facts
        facts={{
          [t('Status')]: COPY_COLUMNS.status.cell(copy),
          [t('With // who has a copy')]: (copy.loan ?? copy.hold ?? copy.destinationBranchId) && (
            <Whereabouts copy={copy} />
          ),
          [t('Format')]: nameOf(copy.format),
          [t('Issue // of a periodical')]: copy.issue,
          [t('Condition // of a copy')]: nameOf(copy.condition),
          [t('Call number')]: copy.callNumber,
          [t('Shelved')]: placeOf(copy),
          [t('Collection')]: copy.collection,
          [t('Home branch')]: hasBranches() && branchName(copy.homeBranchId),
          [t('Now at')]:
            copy.currentBranchId !== copy.homeBranchId && branchName(copy.currentBranchId),
          [t('Price')]: copy.price !== null && money(copy.price),
          [t('Purchased')]: copy.purchaseDate && date(copy.purchaseDate),
          [t('Times lent')]: copy.loanCount,
          [t('Last scanned')]: copy.lastSeenAt && dateTime(copy.lastSeenAt),
          [t('Link // a web address')]: copy.link,
          [t('Note')]: copy.note,
          ...customFacts('copy', copy.custom),
        }}
      />
    </div>
  );
}

export function CopyPage(): ReactElement {
  const { copyId, tab } = useParams<{ copyId: string; tab?: string }>();
  const query = useQuery(trpc.copies.get.queryOptions({ copyId }));
  const path = `/catalog/copies/${copyId}`;
  return (
    <RecordPage query={query} noun={t('Copy')} back={TO_CATALOG}>
      {(copy) => (
        <Page
          title={t('Copy {barcode}', { barcode: copy.barcode })}
          back={{ to: `/catalog/titles/${copy.titleId}`, label: copy.title.title }}
          actions={
            <>
              <Button icon={Pencil} onPress={() => openDialog(<EditCopyDialog copy={copy} />)}>
                {t('Edit')}
              </Button>
              <MoreMenu label={t('More for this copy')} isProminent actions={actionsFor(copy)} />
            </>
          }
        >
          <About copy={copy} />
          <TabLinks
            label={t('About this copy')}
            tabs={[
              { to: path, label: t('History') },
              { to: `${path}/loans`, label: t('Past loans') },
            ]}
          />
          {tab === 'loans' ? (
            <LoanTable filter={{ copyId, status: 'ended' }} />
          ) : (
            <AuditTable filter={{ copyId }} />
          )}
        </Page>
      )}
    </RecordPage>
  );
}
