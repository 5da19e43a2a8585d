import { Alert, Button, Select } from '@carrel/ui';
import { FileDown } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { t } from '../i18n';
import { lastStocks } from '../labels/label-sheets';
import { SheetPreview } from '../labels/sheet-preview';
import { CARD_STOCKS, labelsPerSheet } from '../labels/stocks';
import { ActionButton } from '../shared/actions';
import { Modal, useCloseDialog } from '../shared/dialogs';
import { useStore } from '../shared/store';
import { downloadSlips, marksFor, SLIP_STOCKS, type Paper, type Slip } from './slips';

/** The codes are in this dialog and nowhere else: the server keeps only their hashes. */
export function PrintDialog({ slips, paper }: { slips: Slip[]; paper: Paper }): ReactElement {
  const close = useCloseDialog();
  const [isSaved, setSaved] = useState(false);
  const stocks = paper === 'slips' ? SLIP_STOCKS : CARD_STOCKS;
  const savedAs = `first_pin_${paper}`;
  const chosen = useStore(lastStocks)[savedAs];
  const stock = stocks.find(({ name }) => name === chosen) ?? stocks[0];
  const perSheet = labelsPerSheet(stock);

  async function save(): Promise<void> {
    await downloadSlips(slips, paper, stock);
    setSaved(true);
  }

  return (
    <Modal
      title={t('Print the codes')}
      size="wide"
      actions={
        <>
          <ActionButton variant={isSaved ? undefined : 'primary'} icon={FileDown} run={save}>
            {t('Download the PDF')}
          </ActionButton>
          {isSaved && (
            <Button variant="primary" onPress={close}>
              {t('Done // a button')}
            </Button>
          )}
        </>
      }
    >
      <div className="columns">
        <div className="stack">
          <Alert tone="warning">
            {t('Download them now: they are not shown again. Delete the file once it is printed.')}
          </Alert>
          <Select
            label={t('Stock // what labels are printed on')}
            options={stocks.map(({ name }) => ({ value: name, label: t(name) }))}
            value={stock.name}
            onChange={(name) => lastStocks.update((all) => ({ ...all, [savedAs]: name }))}
          />
          <p className="muted">
            {t(
              '{count, number} on {pages, plural, one {# page} other {# pages}}. Print at actual size, not “fit to page”.',
              { count: slips.length, pages: Math.ceil(slips.length / perSheet) },
            )}
          </p>
        </div>
        <SheetPreview
          stock={stock}
          labels={slips.slice(0, perSheet).map((slip) => marksFor(slip, paper, stock.label))}
          skip={0}
        />
      </div>
    </Modal>
  );
}
