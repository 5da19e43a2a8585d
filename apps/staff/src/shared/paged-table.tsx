import { Button } from '@carrel/ui';
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { NOT_LIVE } from '../api';
import { t } from '../i18n';
import { Loaded } from './loaded';
import { Table, type TableProps } from './table';
import { PAGE_PARAMETER, useUrlState } from './url-state';

export interface RowPage<Row> {
  items: Row[];
  nextCursor: string | null;
  /** A line to show above the rows. */
  caption?: ReactNode;
}

export interface PagedTableProps<Row, Input> extends Omit<TableProps<Row>, 'rows'> {
  /** Everything that the rows depend on. With the label, it is their key in the cache. */
  input: Input;
  load: (input: Input & { cursor?: string }) => Promise<RowPage<Row>>;
  /** Needed only where one page has several of these. */
  name?: string;
  isLive?: boolean;
}

/** The page that the address asks for. */
export function usePage<Row, Input>(
  props: Pick<PagedTableProps<Row, Input>, 'label' | 'input' | 'load' | 'name' | 'isLive'>,
): { query: UseQueryResult<RowPage<Row>>; cursor: string | undefined } {
  const { label, input, load, name = '', isLive = true } = props;
  const cursor = useUrlState().get(PAGE_PARAMETER + name);
  const query = useQuery({
    queryKey: ['table', label, input, cursor],
    queryFn: () => load({ ...input, cursor }),
    placeholderData: keepPreviousData,
    ...(!isLive && NOT_LIVE),
  });
  return { query, cursor };
}

/** A table that the server pages. The page is kept in the address. */
export function PagedTable<Row extends object, const Input extends object>(
  props: PagedTableProps<Row, Input>,
): ReactElement {
  const { input, load, name = '', isLive, ...table } = props;
  const url = useUrlState();
  const parameter = PAGE_PARAMETER + name;
  const { query, cursor } = usePage<Row, Input>({ label: table.label, input, load, name, isLive });
  const top = useRef<HTMLDivElement>(null);
  // Cursors lead only forwards, so the way back is remembered.
  const [pageBefore, setPageBefore] = useState<Record<string, string | undefined>>({});
  const next = query.data?.nextCursor;

  function turnTo(page: string | undefined): void {
    url.set({ [parameter]: page });
    top.current?.scrollIntoView({ block: 'start' });
  }

  function turnForward(page: string): void {
    setPageBefore({ ...pageBefore, [page]: cursor });
    turnTo(page);
  }

  return (
    <div ref={top} className="paged" aria-busy={query.isPlaceholderData}>
      {query.data?.caption && <output className="muted">{query.data.caption}</output>}
      <Loaded query={query}>{({ items }) => <Table {...table} rows={items} />}</Loaded>
      {(cursor || next) && (
        <nav className="row pager" aria-label={t('Pages of {table}', { table: table.label })}>
          <Button
            size="small"
            icon={ChevronLeft}
            isDisabled={!cursor}
            onPress={() => turnTo(cursor && pageBefore[cursor])}
          >
            {cursor && !(cursor in pageBefore) ? t('First page') : t('Previous // page')}
          </Button>
          <Button
            size="small"
            isDisabled={!next}
            onPress={() => next && next !== cursor && turnForward(next)}
          >
            {t('Next // page')} <ChevronRight />
          </Button>
        </nav>
      )}
    </div>
  );
}

/** Every row of a list, for printing or saving. */
export async function loadAll<Row>(
  load: (cursor: string | undefined) => Promise<RowPage<Row>>,
): Promise<Row[]> {
  const rows: Row[] = [];
  let cursor: string | undefined;
  do {
    const page = await load(cursor);
    rows.push(...page.items);
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
  return rows;
}
