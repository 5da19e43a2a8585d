import { Alert, Button, Select } from '@carrel/ui';
import { FileDown, Tags, X } from 'lucide-react';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { download } from '../shared/download';
import { NumberField } from '../shared/fields';
import { today } from '../shared/library';
import { explain } from '../shared/problems';
import { createSavedStore, useStore } from '../shared/store';
import { Table } from '../shared/table';
import type { Design, Labelled } from './designs';
import type { Mark } from './marks';
import { SheetPreview } from './sheet-preview';
import { labelsPerSheet, type Stock } from './stocks';

const ROWS_SHOWN = 100;

export const lastStocks = createSavedStore<Record<string, string>>('localStorage', 'stocks', {});

export interface LabelKind {
  /** In English, since the last stock used is saved under it. Translated where it is shown. */
  name: string;
  design: Design;
  stocks: [Stock, ...Stock[]];
  hint: string;
}

type Laid = Labelled & { marks?: Mark[]; problem?: string };

function layOut(subject: Labelled, design: Design, stock: Stock): Laid {
  try {
    return { ...subject, marks: design(subject, stock.label) };
  } catch (error) {
    return { ...subject, problem: explain(error) };
  }
}

interface LabelSheetsProps {
  kind: LabelKind;
  subjects: Labelled[];
  onRemove: (ids: string[]) => void;
  /** The way to add to the list. */
  children: ReactNode;
}

export function LabelSheets({
  kind,
  subjects,
  onRemove,
  children,
}: LabelSheetsProps): ReactElement {
  const chosen = useStore(lastStocks)[kind.name];
  const stock = kind.stocks.find(({ name }) => name === chosen) ?? kind.stocks[0];
  const [used, setUsed] = useState<number | null>(null);
  const perSheet = labelsPerSheet(stock);
  const skip = Math.min(used ?? 0, perSheet - 1);
  const laid = useMemo(
    () => subjects.map((subject) => layOut(subject, kind.design, stock)),
    [subjects, kind, stock],
  );
  const labels = laid.flatMap(({ marks }) => (marks ? [marks] : []));
  const unprintable = laid.filter(({ problem }) => problem);
  const pages = labels.length && Math.ceil((skip + labels.length) / perSheet);

  async function save(): Promise<void> {
    const { writePdf } = await import('./write-pdf');
    const title = t(kind.name);
    download(
      `${title} ${today()}.pdf`,
      await writePdf(title, stock, labels, skip),
      'application/pdf',
    );
  }

  return (
    <div className="columns">
      <div className="stack">
        {children}
        {unprintable.length > 0 && (
          <Alert tone="warning">
            {t('{count, number} cannot be printed, and will be left out.', {
              count: unprintable.length,
            })}
          </Alert>
        )}
        <Table
          label={t('Waiting to be printed')}
          rows={[...unprintable, ...laid.filter(({ marks }) => marks)].slice(0, ROWS_SHOWN)}
          columns={[
            {
              header: t('To print'),
              cell: ({ name, problem }) => (
                <>
                  {name}
                  <small className="late">{problem}</small>
                </>
              ),
            },
            {
              header: t('Barcode'),
              kind: 'nowrap',
              cell: ({ barcode }) => <span className="code">{barcode}</span>,
            },
            {
              header: t('Actions'),
              kind: 'actions',
              cell: ({ id, barcode }) => (
                <Button
                  size="small"
                  variant="quiet"
                  icon={X}
                  aria-label={t('Take {barcode} off the list', { barcode })}
                  onPress={() => onRemove([id])}
                />
              ),
            },
          ]}
          empty={{ icon: Tags, title: t('Nothing is waiting to be printed'), hint: kind.hint }}
        />
        {laid.length > ROWS_SHOWN && (
          <p className="muted">
            {t('And {count, number} more.', { count: laid.length - ROWS_SHOWN })}
          </p>
        )}
      </div>
      <div className="card stack">
        <div className="label-options">
          <Select
            label={t('Stock // what labels are printed on')}
            options={kind.stocks.map(({ name }) => ({ value: name, label: t(name) }))}
            value={stock.name}
            onChange={(name) => lastStocks.update((all) => ({ ...all, [kind.name]: name }))}
          />
          {perSheet > 1 && (
            <NumberField
              label={t('Already used // labels on a sheet')}
              placeholder="0"
              value={used}
              onChange={setUsed}
            />
          )}
        </div>
        <div className="row">
          <ActionButton
            variant="primary"
            icon={FileDown}
            isDisabled={labels.length === 0}
            run={save}
          >
            {t('Download the PDF')}
          </ActionButton>
          <Button
            variant="quiet"
            isDisabled={laid.length === 0}
            onPress={() => onRemove(laid.map(({ id }) => id))}
          >
            {t('Clear the list')}
          </Button>
        </div>
        <p className="muted">
          {t(
            '{count, number} on {pages, plural, one {# page} other {# pages}}. Print at actual size, not “fit to page”.',
            { count: labels.length, pages },
          )}
        </p>
        <SheetPreview stock={stock} labels={labels} skip={skip} />
      </div>
    </div>
  );
}
