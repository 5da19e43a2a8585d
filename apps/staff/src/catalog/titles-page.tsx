import { FORMATS, publicationYear, type CustomValues } from '@carrel/domain';
import { Badge, Button, type Inputs, type Option, type Outputs } from '@carrel/ui';
import { ArchiveRestore, BookOpenText, SearchX, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { client } from '../api';
import { customFilters, filteredColumns } from '../custom-fields/filter-state';
import { CustomFilters } from '../custom-fields/filters';
import { rich, t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { BranchFilter, SearchFilter, SelectFilter } from '../shared/filters';
import { date } from '../shared/format';
import { TitleLink, type TitleBrief } from '../shared/links';
import { optionsOf } from '../shared/names';
import { LinkButton } from '../shared/page';
import { PagedTable, type RowPage } from '../shared/paged-table';
import { setAsideNote } from '../shared/set-aside';
import type { Column } from '../shared/table';
import { useUrlState, withQuery } from '../shared/url-state';
import { CatalogFrame } from './catalog-frame';
import { TitleSearch } from './title-search';

type Hit = Outputs['catalog']['search']['hits'][number];
type Listed = TitleBrief &
  Pick<Hit, 'publisher' | 'publicationDate' | 'available' | 'copies' | 'holds'> & {
    custom?: CustomValues | null;
  };
type Search = Exclude<Inputs['catalog']['search'], void | undefined>;

const PAGE_SIZE = 50;
const SORTS = ['title', 'newest', 'oldest', 'popularity'] as const;
const SORT_NAMES: Record<(typeof SORTS)[number], string> = {
  title: t('Title'),
  newest: t('Newest // titles first'),
  oldest: t('Oldest // titles first'),
  popularity: t('Popularity'),
};
const SORT_OPTIONS: Option[] = SORTS.map((value) => ({ value, label: SORT_NAMES[value] }));

export function Availability({
  available,
  copies,
}: Pick<Hit, 'available' | 'copies'>): ReactElement {
  if (copies === 0) return <Badge>{t('No copies')}</Badge>;
  return (
    <Badge tone={available > 0 ? 'success' : 'info'}>
      {t('{available} of {copies} available', { available, copies })}
    </Badge>
  );
}

const COLUMNS: Column<Listed>[] = [
  { header: t('Title'), cell: (title) => <TitleLink title={title} /> },
  {
    header: t('Published // when a title was'),
    cell: ({ publicationDate, publisher }) => (
      <>
        {publicationYear(publicationDate)}
        <small className="clamp">{publisher}</small>
      </>
    ),
  },
  { header: t('Copies'), kind: 'nowrap', cell: (title) => <Availability {...title} /> },
  { header: t('Holds'), kind: 'number', cell: ({ holds }) => holds || '' },
];

const NO_MATCH = {
  icon: SearchX,
  title: t('No title matches'),
  hint: t('Try other words, or take a filter off.'),
};

async function searchPage({
  cursor,
  ...search
}: Search & { cursor?: string }): Promise<RowPage<Listed>> {
  const offset = Number(cursor ?? 0);
  const { hits, total, didYouMean, setAside } = await client.catalog.search.query({
    ...search,
    offset,
    limit: PAGE_SIZE,
  });
  const end = offset + PAGE_SIZE;
  const suggestion = didYouMean && (
    <Link to={withQuery('/catalog', { q: didYouMean })}>{didYouMean}</Link>
  );
  const caption = (
    <>
      {t('{count, plural, one {# title} other {# titles}}', { count: total })}
      {setAside.length > 0 && <> · {setAsideNote(setAside)}</>}
      {suggestion && <> · {rich('Did you mean {suggestion}?', { suggestion })}</>}
    </>
  );
  return { items: hits, nextCursor: end < total ? String(end) : null, caption };
}

function SearchResults({ search }: { search: Search }): ReactElement {
  return (
    <PagedTable
      label={t('Titles found')}
      input={search}
      load={searchPage}
      columns={COLUMNS}
      empty={NO_MATCH}
    />
  );
}

export function TitlesPage(): ReactElement {
  const url = useUrlState();
  const [author, tag, query, branch] = ['author', 'tag', 'q', 'branch'].map(url.get);
  const format = url.oneOf('format', FORMATS);
  const sort = url.oneOf('sort', SORTS);
  const available = url.get('show') === 'available' || undefined;
  const filters = { format: format && [format], branch: branch ? [branch] : undefined, available };
  const narrowedTo = author ?? tag;
  // The search index serves patrons too, and so knows no custom value.
  const custom = customFilters('title', url);
  const startsWith = custom && !narrowedTo ? url.get('starts') : undefined;
  const isSearch =
    !narrowedTo && !custom && Boolean(query ?? format ?? branch ?? available ?? sort);
  return (
    <CatalogFrame>
      <div className="toolbar">
        {narrowedTo && (
          <Button onPress={() => url.set({ author: null, tag: null })}>
            {t(author ? 'Author: {name}' : 'Tag: {name}', { name: narrowedTo })} <X />
          </Button>
        )}
        {!narrowedTo && custom && <SearchFilter name="starts" label={t('Start of the title')} />}
        {!narrowedTo && !custom && (
          <>
            <TitleSearch />
            <SelectFilter
              name="format"
              label={t('Format')}
              none={t('Any format')}
              options={optionsOf(FORMATS)}
            />
            <SelectFilter
              name="show"
              label={t('Availability')}
              none={t('In or out')}
              options={[{ value: 'available', label: t('Available now') }]}
            />
            <BranchFilter />
            <SelectFilter
              name="sort"
              label={t('Order // of a list')}
              none={t('Best match')}
              options={SORT_OPTIONS}
            />
          </>
        )}
        <CustomFilters of="title" />
      </div>
      {isSearch ? (
        <SearchResults search={{ query, filters, sort }} />
      ) : (
        <PagedTable<Listed, Inputs['titles']['list']>
          label={t('Titles')}
          input={{ author, tag, custom, startsWith }}
          load={(input) => client.titles.list.query(input)}
          columns={COLUMNS.toSpliced(2, 0, ...filteredColumns<Listed>('title', custom))}
          empty={
            custom
              ? NO_MATCH
              : {
                  icon: BookOpenText,
                  title: t('No titles yet'),
                  hint: t(
                    'Add a title, or bring in a whole catalog from a spreadsheet or MARC file.',
                  ),
                  action: <LinkButton to="/imports">{t('Import a catalog')}</LinkButton>,
                }
          }
        />
      )}
    </CatalogFrame>
  );
}

export function RestoreButton({ titleId }: { titleId: string }): ReactElement {
  return (
    <ActionButton
      size="small"
      done={t('The title is back. Its copies stay withdrawn until you put each back.')}
      run={() => client.titles.restore.mutate({ titleId })}
    >
      {t('Restore')}
    </ActionButton>
  );
}

export function RemovedTitlesPage(): ReactElement {
  return (
    <CatalogFrame>
      <PagedTable
        label={t('Removed titles')}
        input={{ removed: true }}
        load={(input) => client.titles.list.query(input)}
        columns={[
          { header: t('Title'), cell: (title) => <TitleLink title={title} /> },
          {
            header: t('Removed // when a title was'),
            kind: 'nowrap',
            cell: ({ removedAt }) => removedAt && date(removedAt),
          },
          {
            header: t('Actions'),
            kind: 'actions',
            cell: ({ id }) => <RestoreButton titleId={id} />,
          },
        ]}
        empty={{
          icon: ArchiveRestore,
          title: t('Nothing has been removed'),
          hint: t('Removed titles wait here with their history, and can be restored.'),
        }}
      />
    </CatalogFrame>
  );
}
