import { SETTABLE_STATUSES } from '@carrel/domain';
import { Button, Menu, type Inputs } from '@carrel/ui';
import { BookDashed, ChevronDown, Pencil, Tags } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { printLabelsFor } from '../labels/print-queue';
import { MoreMenu } from '../shared/actions';
import { inChunks } from '../shared/chunks';
import { openDialog } from '../shared/dialogs';
import { loadAll, PagedTable } from '../shared/paged-table';
import { SelectionBar } from '../shared/selection-bar';
import { BatchEditDialog } from './batch-edit-dialog';
import { actionsFor, statusAction } from './copy-actions';
import { COPY_COLUMNS, type Copy } from './copy-columns';

export async function loadCopies(ids: readonly string[]): Promise<Copy[]> {
  const pages = await inChunks(ids, (copyIds) =>
    client.copies.list.query({ copyIds, limit: copyIds.length }),
  );
  return pages.flatMap(({ items }) => items);
}

export function CopyTable({ filter }: { filter: Inputs['copies']['list'] }): ReactElement {
  const [keys, setKeys] = useState<string[]>([]);
  const selection = { keys, onChange: setKeys };
  const { titleAndBarcode, barcode, format, place, status, who } = COPY_COLUMNS;
  return (
    <>
      <PagedTable
        label={t('Copies')}
        input={filter}
        load={(input) => client.copies.list.query(input)}
        selection={selection}
        columns={[
          filter.titleId ? barcode : titleAndBarcode,
          format,
          place,
          status,
          who,
          {
            header: t('Actions'),
            kind: 'actions',
            cell: (copy) => (
              <MoreMenu
                label={t('More for copy {barcode}', { barcode: copy.barcode })}
                actions={actionsFor(copy)}
              />
            ),
          },
        ]}
        empty={{
          icon: BookDashed,
          title: t('No copies here'),
          hint: filter.titleId
            ? t('Add a copy so that it can be lent.')
            : t('Take a filter off, or add a title with a copy.'),
        }}
      />
      <SelectionBar
        selection={selection}
        loadEvery={() =>
          loadAll((cursor) => client.copies.list.query({ ...filter, cursor, limit: 200 }))
        }
      >
        <Button
          size="small"
          icon={Pencil}
          onPress={() => openDialog(<BatchEditDialog copyIds={keys} onSaved={() => setKeys([])} />)}
        >
          {t('Edit together')}
        </Button>
        <Button size="small" icon={Tags} onPress={() => printLabelsFor('copyIds', keys)}>
          {t('Print labels')}
        </Button>
        <Menu actions={SETTABLE_STATUSES.map((to) => statusAction(to, () => loadCopies(keys)))}>
          <Button size="small">
            {t('Status')} <ChevronDown />
          </Button>
        </Menu>
      </SelectionBar>
    </>
  );
}
