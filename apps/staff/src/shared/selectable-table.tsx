import type { ReactElement, ReactNode } from 'react';
import { t } from '../i18n';
import { loadAll, PagedTable, usePage, type PagedTableProps, type RowPage } from './paged-table';
import { SelectionBar } from './selection-bar';
import { useSelection } from './use-selection';

const LARGEST_PAGE = 200;

export interface Chosen<Row> {
  /** The ticked rows as they are now, less any that have since left the list. */
  load: () => Promise<Row[]>;
  clear: () => void;
}

/** Of the rows that a dialog was opened for, those that are still chosen when it is confirmed. */
export async function stillChosen<Row extends { id: string }>(
  shown: Row[],
  load: () => Row[] | Promise<Row[]>,
): Promise<Row[]> {
  const ids = new Set(shown.map(({ id }) => id));
  return (await load()).filter(({ id }) => ids.has(id));
}

interface SelectableTableProps<Row, Input> extends Omit<
  PagedTableProps<Row, Input>,
  'load' | 'selection' | 'keyOf'
> {
  load: (input: Input & { cursor?: string; limit?: number }) => Promise<RowPage<Row>>;
  /** The buttons of the bar that appears once rows are ticked. */
  actions: (chosen: Chosen<Row>) => ReactNode;
}

/** A paged table with bulk actions, which reach only rows that staff can see they chose. */
export function SelectableTable<Row extends { id: string }, const Input extends object>({
  actions,
  ...table
}: SelectableTableProps<Row, Input>): ReactElement {
  const { input, load } = table;
  const { query, cursor } = usePage<Row, Input>(table);
  const shownKeys = query.data?.items.map(({ id }) => id) ?? [];
  const selection = useSelection(JSON.stringify(input), shownKeys);
  const hasPages = Boolean(cursor ?? query.data?.nextCursor);

  const loadEvery = (): Promise<Row[]> =>
    loadAll((after) => load({ ...input, cursor: after, limit: LARGEST_PAGE }));
  const loadEveryKey = async (): Promise<string[]> => (await loadEvery()).map(({ id }) => id);

  async function loadChosen(): Promise<Row[]> {
    const ticked = new Set(selection.keys);
    const listed = selection.spansPages
      ? await loadEvery()
      : (await load({ ...input, cursor })).items;
    const rows = listed.filter(({ id }) => ticked.has(id));
    if (rows.length === 0) throw new Error(t('What you selected is no longer in this list.'));
    return rows;
  }

  return (
    <>
      <PagedTable<Row, Input> {...table} selection={selection} />
      {selection.keys.length > 0 && (
        <SelectionBar selection={selection} loadEveryKey={hasPages ? loadEveryKey : undefined}>
          {actions({ load: loadChosen, clear: () => selection.onChange([]) })}
        </SelectionBar>
      )}
    </>
  );
}
