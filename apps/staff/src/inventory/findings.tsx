import { Badge, Button, type Inputs, type Outputs } from '@carrel/ui';
import { BookCheck } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { client } from '../api';
import { actionsFor, statusAction } from '../catalog/copy-actions';
import { COPY_COLUMNS, itemOf, type Copy } from '../catalog/copy-columns';
import { enqueue } from '../desk/scan-queue';
import { t } from '../i18n';
import { ActionButton, MoreMenu } from '../shared/actions';
import { nameOf } from '../shared/names';
import { loadAll, PagedTable } from '../shared/paged-table';
import type { Column } from '../shared/table';
import { type Stocktake } from './inventory-page';

export type Kind = Inputs['inventory']['findings']['kind'];
type Finding = Outputs['inventory']['findings']['items'][number];

export const KINDS = [
  'missing',
  'misplaced',
  'on_loan',
  'wrong_status',
  'unknown',
  'in_place',
] as const;

const KIND_NAMES: Record<Kind, string> = {
  missing: t('Missing // copies in a stocktake'),
  misplaced: t('Misplaced // copies in a stocktake'),
  on_loan: t('On loan'),
  wrong_status: t('Wrong status'),
  unknown: t('Unknown // barcodes in a stocktake'),
  in_place: t('In place'),
};

export function labelOf(kind: Kind, { finishedAt }: Stocktake): string {
  if (kind === 'missing' && !finishedAt) return t('Not scanned yet');
  return kind === 'on_loan' ? t('Wrongly on loan') : KIND_NAMES[kind];
}

function remedyFor(kind: Kind, copy: Copy, { rack, branchId, finishedAt }: Stocktake): ReactNode {
  if (kind === 'misplaced') {
    const move = (): Promise<unknown> =>
      client.copies.update.mutate({
        copyId: copy.id,
        homeBranchId: branchId,
        rack: rack ?? undefined,
      });
    return (
      <ActionButton size="small" run={move} done={t('It belongs here now.')}>
        {t('Keep it here')}
      </ActionButton>
    );
  }
  const isOutOfStock = copy.status === 'withdrawn' || copy.status === 'under_repair';
  if (kind === 'on_loan' || (kind === 'wrong_status' && !isOutOfStock)) {
    return (
      <Button size="small" onPress={() => enqueue({ kind: 'return', item: itemOf(copy) })}>
        {t('Return it')}
      </Button>
    );
  }
  if (kind === 'in_place' || (kind === 'missing' && !finishedAt)) return null;
  const { label, onAction } = statusAction(kind === 'missing' ? 'lost' : 'available', () => [copy]);
  return (
    <Button size="small" onPress={onAction}>
      {label}
    </Button>
  );
}

function ofCopy({ cell, ...column }: Column<Copy>): Column<Finding> {
  return { ...column, cell: ({ copy }) => copy && cell(copy) };
}

export function Findings({ stocktake, kind }: { stocktake: Stocktake; kind: Kind }): ReactElement {
  const stocktakeId = stocktake.id;
  const actions = ({ copy, barcode, seenElsewhere }: Finding): ReactElement => (
    <span className="row-actions">
      {seenElsewhere && <Badge tone="info">{t('Found on another rack')}</Badge>}
      {copy && !seenElsewhere && remedyFor(kind, copy, stocktake)}
      {copy ? (
        <MoreMenu label={t('More for copy {barcode}', { barcode })} actions={actionsFor(copy)} />
      ) : (
        <ActionButton
          size="small"
          run={() => client.inventory.removeScan.mutate({ stocktakeId, barcode })}
        >
          {t('Forget this scan')}
        </ActionButton>
      )}
    </span>
  );
  const { titleAndBarcode, place, plainStatus } = COPY_COLUMNS;
  const about: Column<Finding>[] =
    kind === 'unknown'
      ? [
          {
            header: t('Scanned // a barcode'),
            cell: (finding) => <span className="code">{finding.barcode}</span>,
          },
        ]
      : [titleAndBarcode, place, plainStatus].map(ofCopy);
  return (
    <PagedTable
      key={kind}
      label={labelOf(kind, stocktake)}
      // Scans are not events, so it is their counts that say when to load the list again.
      input={{ stocktakeId, kind, rows: stocktake.counts[kind] }}
      load={({ cursor }) => client.inventory.findings.query({ stocktakeId, kind, cursor })}
      keyOf={(finding) => finding.barcode}
      columns={[...about, { header: t('Actions'), kind: 'actions', cell: actions }]}
      empty={{ icon: BookCheck, title: t('None // no copies') }}
    />
  );
}

export async function findingsAsRows({
  id: stocktakeId,
}: Stocktake): Promise<Record<string, string | null | undefined>[]> {
  const rows = [];
  for (const kind of KINDS.filter((each) => each !== 'in_place')) {
    for (const { barcode, copy } of await loadAll((cursor) =>
      client.inventory.findings.query({ stocktakeId, kind, cursor, limit: 200 }),
    )) {
      rows.push({
        [t('Finding')]: KIND_NAMES[kind],
        [t('Barcode')]: barcode,
        [t('Title')]: copy?.title.title,
        [t('Call number')]: copy?.callNumber,
        [t('Rack')]: copy?.rack,
        [t('Shelf')]: copy?.shelf,
        [t('Status')]: copy && nameOf(copy.status),
      });
    }
  }
  return rows;
}
