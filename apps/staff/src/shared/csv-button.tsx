import { toast } from '@carrel/ui';
import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { t } from '../i18n';
import { ActionButton } from './actions';
import { toCsv, type CsvRow } from './csv';
import { download } from './download';

/** Saves every row, not only the page that is shown. */
export function CsvButton({
  name,
  load,
}: {
  name: string;
  load: () => Promise<CsvRow[]> | CsvRow[];
}): ReactElement {
  async function save(): Promise<void> {
    const rows = await load();
    if (rows.length === 0) toast(t('There are no rows to save.'), { tone: 'info' });
    else download(`${name}.csv`, toCsv(rows), 'text/csv');
  }

  return (
    <ActionButton icon={Download} aria-label={`CSV: ${name}`} run={save}>
      CSV
    </ActionButton>
  );
}
