import { Badge, Button, TextField, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { ClipboardCheck, Plus } from 'lucide-react';
import { useId, type ReactElement } from 'react';
import { Link } from 'wouter';
import { client, trpc } from '../api';
import { t } from '../i18n';
import { openDialog } from '../shared/dialogs';
import { FormDialog } from '../shared/form';
import { date, dateTime, number } from '../shared/format';
import { go } from '../shared/go';
import { workingBranch } from '../shared/library';
import { Page } from '../shared/page';
import { PagedTable } from '../shared/paged-table';
import { useForm } from '../shared/use-form';

export type Stocktake = Outputs['inventory']['get'];

export function nameOf({ rack }: Pick<Stocktake, 'rack'>): string {
  return rack === null ? t('Every shelf') : t('Rack {rack}', { rack });
}

function StartDialog(): ReactElement {
  const branchId = workingBranch().id;
  const form = useForm({ rack: '' });
  const listId = useId();
  const racks = useQuery(trpc.racks.list.queryOptions({ branchId, limit: 200 })).data?.items ?? [];

  async function start(): Promise<void> {
    const typed = form.values.rack.trim();
    const rack =
      racks.find((each) => each.rack.toLowerCase() === typed.toLowerCase())?.rack ?? typed;
    const { stocktakeId } = await client.inventory.start.mutate({
      branchId,
      rack: rack || undefined,
    });
    go(`/inventory/${stocktakeId}`);
  }

  return (
    <FormDialog
      title={t('Start a stocktake')}
      form={form}
      submitLabel={t('Start scanning')}
      onSubmit={start}
    >
      <TextField
        label={t('Rack')}
        hint={t('Leave it empty to check every shelf. The desk can stay open.')}
        autoComplete="off"
        autoFocus
        inputProps={{ list: listId }}
        {...form.field('rack')}
      />
      <datalist id={listId}>
        {racks.map(({ rack }) => (
          <option key={rack} value={rack}>
            {rack}
          </option>
        ))}
      </datalist>
    </FormDialog>
  );
}

export function InventoryPage(): ReactElement {
  return (
    <Page
      title={t('Inventory')}
      actions={
        <Button variant="primary" icon={Plus} onPress={() => openDialog(<StartDialog />)}>
          {t('Start a stocktake')}
        </Button>
      }
    >
      <PagedTable
        label={t('Stocktakes')}
        input={{ branchId: workingBranch().id }}
        load={(input) => client.inventory.list.query(input)}
        columns={[
          {
            header: t('Stocktake'),
            cell: (stocktake) => <Link to={`/inventory/${stocktake.id}`}>{nameOf(stocktake)}</Link>,
          },
          {
            header: t('Started // when a stocktake was'),
            cell: ({ startedAt, startedBy }) => (
              <>
                {dateTime(startedAt)}
                <small>{startedBy}</small>
              </>
            ),
          },
          {
            header: t('Status'),
            cell: ({ finishedAt }) =>
              finishedAt ? (
                <Badge>{t('Finished {date} // of a stocktake', { date: date(finishedAt) })}</Badge>
              ) : (
                <Badge tone="info">{t('Scanning')}</Badge>
              ),
          },
          {
            header: t('Scanned // a number of copies'),
            kind: 'number',
            cell: ({ scanned }) => number(scanned),
          },
        ]}
        empty={{
          icon: ClipboardCheck,
          title: t('No stocktakes yet'),
          hint: t(
            'Scan every copy on a rack, and see what is missing, misplaced or wrongly on loan.',
          ),
        }}
      />
    </Page>
  );
}
