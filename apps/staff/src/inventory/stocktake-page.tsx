import { useQuery } from '@tanstack/react-query';
import { Check, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useParams } from 'wouter';
import { client, trpc } from '../api';
import { t } from '../i18n';
import { ActionButton, confirm, MoreMenu } from '../shared/actions';
import { CsvButton } from '../shared/csv-button';
import { date, dotted } from '../shared/format';
import { go } from '../shared/go';
import { branchName, hasBranches } from '../shared/library';
import { Page, TabLinks } from '../shared/page';
import { RecordPage } from '../shared/record-page';
import { nameOf, type Stocktake } from './inventory-page';
import { RackScanner } from './rack-scanner';
import { Findings, findingsAsRows, KINDS, labelOf, type Kind } from './findings';

const TO_INVENTORY = { to: '/inventory', label: t('Inventory') };

function Actions({ stocktake }: { stocktake: Stocktake }): ReactElement {
  const input = { stocktakeId: stocktake.id };
  const remove = (): void =>
    confirm({
      title: t('Delete this stocktake?'),
      body: t('Its scans are forgotten. No copy changes.'),
      label: t('Delete'),
      isDangerous: true,
      run: () => client.inventory.remove.mutate(input).then(() => go('/inventory')),
    });
  return (
    <>
      {stocktake.finishedAt ? (
        <ActionButton key="reopen" run={() => client.inventory.reopen.mutate(input)}>
          {t('Scan more')}
        </ActionButton>
      ) : (
        <ActionButton
          variant="primary"
          icon={Check}
          run={() => client.inventory.finish.mutate(input)}
        >
          {t('Finish')}
        </ActionButton>
      )}
      <CsvButton
        name={t('Stocktake {name} // a file’s name', { name: nameOf(stocktake) })}
        load={() => findingsAsRows(stocktake)}
      />
      <MoreMenu
        label={t('More for this stocktake')}
        isProminent
        actions={[{ label: t('Delete'), icon: Trash2, onAction: remove }]}
      />
    </>
  );
}

export function StocktakePage(): ReactElement {
  const { stocktakeId, tab } = useParams<{ stocktakeId: string; tab?: string }>();
  const query = useQuery(trpc.inventory.get.queryOptions({ stocktakeId }));
  const pathOf = (kind: Kind): string =>
    `/inventory/${stocktakeId}${kind === 'missing' ? '' : `/${kind}`}`;
  return (
    <RecordPage query={query} noun={t('Stocktake')} back={TO_INVENTORY}>
      {(stocktake) => (
        <Page
          title={nameOf(stocktake)}
          back={TO_INVENTORY}
          lead={dotted(
            hasBranches() && branchName(stocktake.branchId),
            t('Started {date} // of a stocktake', { date: date(stocktake.startedAt) }),
            stocktake.finishedAt &&
              t('Finished {date} // of a stocktake', { date: date(stocktake.finishedAt) }),
          )}
          actions={<Actions stocktake={stocktake} />}
        >
          {!stocktake.finishedAt && <RackScanner stocktakeId={stocktakeId} />}
          <TabLinks
            label={t('Findings')}
            tabs={KINDS.map((kind) => ({
              to: pathOf(kind),
              label: labelOf(kind, stocktake),
              count: stocktake.counts[kind],
            }))}
          />
          <Findings stocktake={stocktake} kind={KINDS.find((kind) => kind === tab) ?? 'missing'} />
        </Page>
      )}
    </RecordPage>
  );
}
