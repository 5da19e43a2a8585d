import { SETTABLE_STATUSES } from '@carrel/domain';
import { Button, Menu, type Inputs } from '@carrel/ui';
import { BookDashed, ChevronDown, Pencil, Tags } from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { filteredColumns } from '../custom-fields/filter-state';
import { t } from '../i18n';
import { printLabelsFor } from '../labels/print-queue';
import { ActionButton, MoreMenu } from '../shared/actions';
import { inChunks } from '../shared/chunks';
import { openDialog } from '../shared/dialogs';
import { SelectableTable, type Chosen } from '../shared/selectable-table';
import { BatchEditDialog } from './batch-edit-dialog';
import { actionsFor, statusAction } from './copy-actions';
import { COPY_COLUMNS, type Copy } from './copy-columns';

export async function loadCopies(ids: readonly string[]): Promise<Copy[]> {
  const pages = await inChunks(ids, (copyIds) =>
    client.copies.list.query({ copyIds, limit: copyIds.length }),
  );
  return pages.flatMap(({ items }) => items);
}

function bulkActions(chosen: Chosen<Copy>): ReactElement {
  const edit = async (): Promise<void> =>
    openDialog(<BatchEditDialog copies={await chosen.load()} selection={chosen} />);
  const print = async (): Promise<void> =>
    printLabelsFor(
      'copyIds',
      (await chosen.load()).map(({ id }) => id),
    );
  return (
    <>
      <ActionButton size="small" icon={Pencil} run={edit}>
        {t('Edit together')}
      </ActionButton>
      <ActionButton size="small" icon={Tags} run={print}>
        {t('Print labels')}
      </ActionButton>
      <Menu actions={SETTABLE_STATUSES.map((to) => statusAction(to, chosen.load))}>
        <Button size="small">
          {t('Status')} <ChevronDown />
        </Button>
      </Menu>
    </>
  );
}

export function CopyTable({ filter }: { filter: Inputs['copies']['list'] }): ReactElement {
  const { titleAndBarcode, barcode, format, place, status, who } = COPY_COLUMNS;
  return (
    <SelectableTable
      label={t('Copies')}
      input={filter}
      load={(input) => client.copies.list.query(input)}
      actions={bulkActions}
      columns={[
        filter.titleId ? barcode : titleAndBarcode,
        format,
        place,
        ...filteredColumns<Copy>('copy', filter.custom),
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
  );
}
