import { Checkbox, EmptyState } from '@carrel/ui';
import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../i18n';

export interface Column<Row> {
  header: string;
  cell: (row: Row) => ReactNode;
  /** Numbers line up at the end; `actions` also hides the header. */
  kind?: 'number' | 'nowrap' | 'actions';
  /** Left out on a narrow screen. */
  isMinor?: boolean;
}

export interface Empty {
  icon: LucideIcon;
  title: string;
  hint?: string;
  action?: ReactNode;
}

export interface Selection {
  keys: readonly string[];
  onChange: (keys: string[]) => void;
}

export interface TableProps<Row> {
  label: string;
  columns: readonly (Column<Row> | false)[];
  rows: readonly Row[];
  /** By default, a row's `id`. */
  keyOf?: (row: Row) => string;
  empty: Empty;
  selection?: Selection;
}

function Tick({
  label,
  keys,
  selection,
}: {
  label: string;
  keys: string[];
  selection: Selection;
}): ReactElement {
  const others = selection.keys.filter((key) => !keys.includes(key));
  return (
    <Checkbox
      isSelected={keys.every((key) => selection.keys.includes(key))}
      onChange={(isOn) => selection.onChange(isOn ? [...others, ...keys] : others)}
    >
      <span className="visually-hidden">{label}</span>
    </Checkbox>
  );
}

export function Table<Row extends object>(props: TableProps<Row>): ReactElement {
  const { label, rows, empty, selection } = props;
  const columns = props.columns.filter((column) => column !== false);
  const keyOf = (row: Row, index: number): string =>
    props.keyOf?.(row) ?? String('id' in row ? row.id : index);
  if (rows.length === 0) {
    return (
      <div className="table">
        <EmptyState icon={empty.icon} title={empty.title}>
          {empty.hint && <p>{empty.hint}</p>}
          {empty.action}
        </EmptyState>
      </div>
    );
  }
  return (
    <div className="table">
      <table aria-label={label}>
        <thead>
          <tr>
            {selection && (
              <th data-kind="tick">
                <Tick
                  label={t('Select all on this page')}
                  keys={rows.map(keyOf)}
                  selection={selection}
                />
              </th>
            )}
            {columns.map(({ header, kind, isMinor }) => (
              <th key={header} scope="col" data-kind={kind} data-minor={isMinor}>
                <span className={kind === 'actions' ? 'visually-hidden' : undefined}>{header}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={keyOf(row, index)}>
              {selection && (
                <td data-kind="tick">
                  <Tick
                    label={t('Select row {row}', { row: index + 1 })}
                    keys={[keyOf(row, index)]}
                    selection={selection}
                  />
                </td>
              )}
              {columns.map(({ header, kind, isMinor, cell }) => (
                <td key={header} data-kind={kind} data-minor={isMinor}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
