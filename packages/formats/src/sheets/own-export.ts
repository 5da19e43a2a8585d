import { phrase, type MoneyUnit } from '@carrel/domain';
import { Rejection, type OwnData } from '../entries';
import { unitOf } from '../exported';
import type { Row } from '../table/row';
import { amountStyle, type DecimalMark } from '../values/amount';
import { cellText, type Cells, type SheetStyle } from './cells';
import type { Layout } from './layout';

/** How the exports began that had neither that column nor an id. */
const EARLY_HEADERS = [
  'card,name,email,phone,address,tier,branch,join_date,expiry_date,status,block_reason,note,balance',
  'card,barcode,loan_date,due_date,renewals,name,title',
];

export function isOwnExport({ columns, columnsByField }: Layout): boolean {
  if (['carrelId', 'carrelTitleId', 'carrelData'].some((name) => columnsByField.has(name))) {
    return true;
  }
  const headers = columns.map(({ header }) => header).join(',');
  return EARLY_HEADERS.some((early) => headers.endsWith(early));
}

function parsed(text: string): OwnData | null {
  try {
    const data: unknown = JSON.parse(text);
    return typeof data === 'object' ? (data as OwnData | null) : null;
  } catch {
    return null;
  }
}

/** An export writes a decimal point, unless a spreadsheet has saved it since. */
export function ownStyle(
  layout: Layout,
  sample: readonly Row[],
  { unit, mark }: { unit: MoneyUnit; mark: DecimalMark | null },
): Partial<SheetStyle> {
  if (!isOwnExport(layout)) return {};
  const column = layout.columnsByField.get('carrelData')?.[0]?.index ?? -1;
  const units = sample.map(({ cells }) => unitOf(parsed(cellText(cells[column])) ?? {}));
  return { exact: true, amounts: amountStyle(units.find(Boolean) ?? unit, mark ?? '.') };
}

/** Marks the value of a row of Carrel's own export as such. */
export function withOwnData<Value extends object>(row: Cells<string>, value: Value): Value {
  if (!row.style.exact) return value;
  const own = parsed(row.paragraphs('carrelData') ?? '{}');
  if (own) return { ...value, own };
  throw new Rejection(phrase('Its carrel_data cell is damaged. Export the file again.'));
}
