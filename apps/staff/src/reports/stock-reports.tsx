import { BookCheck, BookMarked } from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import type { CsvRow } from '../shared/csv';
import { CsvButton } from '../shared/csv-button';
import { BranchFilter, DateFilter } from '../shared/filters';
import { date, placeOf } from '../shared/format';
import { CopyLink, TitleLink } from '../shared/links';
import { nameOf } from '../shared/names';
import { loadAll, PagedTable } from '../shared/paged-table';
import { useUrlState } from '../shared/url-state';
import { Meter } from './bar-chart';
import { WHOLE_PAGES } from './circulation-report';
import { decimal } from './date-range';

/** At this many holds to a copy, the bar is full. */
const LONG_QUEUE = 5;

export function QueueReport(): ReactElement {
  const branchId = useUrlState().get('branch');
  const rows = async (): Promise<CsvRow[]> =>
    (
      await loadAll((cursor) => client.reports.queues.query({ branchId, cursor, ...WHOLE_PAGES }))
    ).map(({ title, holds, copies, oldestPlacedAt }) => ({
      [t('Title')]: title.title,
      [t('Authors')]: title.authors.join('; '),
      [t('Holds')]: holds,
      [t('Copies')]: copies,
      [t('Oldest hold')]: oldestPlacedAt,
    }));
  return (
    <>
      <div className="toolbar">
        <p className="muted">{t('Most holds to a copy first: the titles to buy more of.')}</p>
        <div className="toolbar__end">
          <BranchFilter />
          <CsvButton name={t('Long queues')} load={rows} />
        </div>
      </div>
      <PagedTable
        label={t('Long queues')}
        isLive={false}
        input={{ branchId }}
        load={(input) => client.reports.queues.query(input)}
        columns={[
          { header: t('Title'), cell: ({ title }) => <TitleLink title={title} /> },
          {
            header: t('Oldest hold'),
            kind: 'nowrap',
            cell: ({ oldestPlacedAt }) => date(oldestPlacedAt),
          },
          { header: t('Holds'), kind: 'number', cell: ({ holds }) => holds },
          { header: t('Copies'), kind: 'number', cell: ({ copies }) => copies },
          {
            header: t('Holds to a copy'),
            kind: 'actions',
            cell: ({ holds, copies }) => <Meter value={holds / copies} most={LONG_QUEUE} />,
          },
        ]}
        empty={{ icon: BookMarked, title: t('Nobody is waiting for anything') }}
      />
    </>
  );
}

export function NeverBorrowedReport(): ReactElement {
  const url = useUrlState();
  const filter = { branchId: url.get('branch'), acquiredBy: url.get('acquired') };
  const rows = async (): Promise<CsvRow[]> =>
    (
      await loadAll((cursor) =>
        client.reports.neverBorrowed.query({ ...filter, cursor, ...WHOLE_PAGES }),
      )
    ).map((copy) => ({
      [t('Rack')]: copy.rack,
      [t('Shelf')]: copy.shelf,
      [t('Call number')]: copy.callNumber,
      [t('Title')]: copy.title.title,
      [t('Barcode')]: copy.barcode,
      [t('Format')]: nameOf(copy.format),
      [t('Acquired')]: copy.purchaseDate ?? copy.createdAt.slice(0, 10),
      [t('Price')]: copy.price === null ? null : decimal(copy.price),
    }));
  return (
    <>
      <div className="toolbar">
        <DateFilter name="acquired" label={t('Acquired by')} />
        <BranchFilter />
        <div className="toolbar__end">
          <CsvButton name={t('Never borrowed')} load={rows} />
        </div>
      </div>
      <PagedTable
        label={t('Never borrowed')}
        isLive={false}
        input={filter}
        load={(input) => client.reports.neverBorrowed.query(input)}
        columns={[
          { header: t('Title'), cell: ({ title }) => <TitleLink title={title} /> },
          { header: t('Barcode'), kind: 'nowrap', cell: (copy) => <CopyLink {...copy} /> },
          {
            header: t('Shelved'),
            cell: (copy) => (
              <>
                {copy.callNumber}
                <small>{placeOf(copy)}</small>
              </>
            ),
          },
          {
            header: t('Acquired'),
            kind: 'nowrap',
            cell: ({ purchaseDate, createdAt }) => date(purchaseDate ?? createdAt),
          },
        ]}
        empty={{ icon: BookCheck, title: t('No copy has sat unborrowed') }}
      />
    </>
  );
}
