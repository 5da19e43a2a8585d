import { Switch, type Option } from '@carrel/ui';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../i18n';
import { OptionalSelect } from '../shared/fields';
import { Section } from '../shared/page';
import type { ReadingProps } from './kinds';

const ENCODINGS: Option[] = [
  { value: 'utf-8', label: t('Unicode (UTF-8)') },
  { value: 'windows-1252', label: t('Western European') },
  { value: 'macintosh', label: t('Western European (Mac)') },
  { value: 'cp850', label: t('Western European (DOS)') },
  { value: 'windows-1250', label: t('Central European') },
  { value: 'windows-1257', label: t('Baltic') },
  { value: 'windows-1251', label: t('Cyrillic') },
  { value: 'windows-1253', label: t('Greek') },
  { value: 'windows-1254', label: t('Turkish') },
  { value: 'windows-1255', label: t('Hebrew') },
  { value: 'windows-1256', label: t('Arabic') },
  { value: 'windows-874', label: t('Thai') },
  { value: 'gb18030', label: t('Simplified Chinese') },
  { value: 'big5', label: t('Traditional Chinese') },
  { value: 'shift_jis', label: t('Japanese') },
  { value: 'euc-kr', label: t('Korean') },
];
const HEADER_ROWS: Option[] = Array.from({ length: 31 }, (_, row) => ({
  value: String(row),
  label: row === 0 ? t('There is none // no header row') : t('Row {row}', { row }),
}));
const DATE_ORDERS = [
  { value: 'day-first', label: t('Day first: 31/12/2026') },
  { value: 'month-first', label: t('Month first: 12/31/2026') },
] as const;

/** The choice that leaves it to Carrel, with what Carrel found if that is known. */
function automatic(found?: string | null): string {
  return found ? t('Automatic ({found})', { found }) : t('Automatic // detected in a file');
}

function SheetChoices({ record: { description, options }, previewWith }: ReadingProps): ReactNode {
  if (!description?.columns.length) return null;
  return (
    <>
      {description.sheets.length > 1 && (
        <OptionalSelect
          label={t('Sheet')}
          none={automatic(options.sheet ? null : description.sheet)}
          options={description.sheets.map((name) => ({ value: name, label: name }))}
          value={options.sheet}
          onChange={(sheet) =>
            previewWith({ sheet: sheet ?? undefined, headerRow: undefined, columns: {} })
          }
        />
      )}
      <OptionalSelect
        label={t('Header')}
        none={automatic()}
        options={HEADER_ROWS}
        value={options.headerRow?.toString()}
        onChange={(row) =>
          previewWith({ headerRow: row === null ? undefined : Number(row), columns: {} })
        }
      />
      <OptionalSelect
        label={t('Dates')}
        none={automatic()}
        options={DATE_ORDERS}
        value={options.dateOrder}
        onChange={(dateOrder) => previewWith({ dateOrder: dateOrder ?? undefined })}
      />
    </>
  );
}

/** What a person can say about a file. Each change checks it again. */
export function Reading(props: ReadingProps): ReactElement | null {
  const { record, previewWith } = props;
  const { description, options } = record;
  if (!description) return null;
  return (
    <Section
      title={t('How the file is read')}
      lead={t('Change anything here, and the file is checked again.')}
    >
      {record.kind === 'catalog' && (
        <Switch
          hint={t('Each gets a new barcode. You can print its label afterwards.')}
          isSelected={options.makeCopies ?? false}
          onChange={(makeCopies) => previewWith({ makeCopies })}
        >
          {t('Make a copy wherever the file gives no barcode')}
        </Switch>
      )}
      <div className="fields">
        <SheetChoices {...props} />
        {description.encoding && (
          <OptionalSelect
            label={t('Letters and accents')}
            none={automatic(options.encoding ? null : description.encoding.toUpperCase())}
            options={ENCODINGS}
            value={options.encoding}
            onChange={(encoding) => previewWith({ encoding: encoding ?? undefined, columns: {} })}
          />
        )}
      </div>
    </Section>
  );
}
