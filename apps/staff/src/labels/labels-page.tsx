import { phrase } from '@carrel/domain';
import { playSound } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useParams } from 'wouter';
import { client, NOT_LIVE } from '../api';
import { loadCopies } from '../catalog/copy-table';
import { t } from '../i18n';
import { act } from '../shared/actions';
import { inChunks } from '../shared/chunks';
import { Loaded } from '../shared/loaded';
import { Page } from '../shared/page';
import { ScanBox } from '../shared/scan-box';
import { useStore } from '../shared/store';
import { barcodeLabel, memberCard, spineLabel, type Labelled } from './designs';
import { LabelSheets, type LabelKind } from './label-sheets';
import { printQueue, queueLabels, unqueueLabels, type QueueName } from './print-queue';
import { CARD_STOCKS, LABEL_STOCKS } from './stocks';

const COPY_HINT = t(
  'Scan copies here, or tick them under Catalog, Copies. New copies join the list by themselves.',
);

const BARCODES: LabelKind = {
  name: phrase('Barcode labels'),
  design: barcodeLabel,
  stocks: LABEL_STOCKS,
  hint: COPY_HINT,
};
const SPINES: LabelKind = {
  name: phrase('Spine labels'),
  design: spineLabel,
  stocks: LABEL_STOCKS,
  hint: COPY_HINT,
};
const CARDS: LabelKind = {
  name: phrase('Member cards'),
  design: memberCard,
  stocks: CARD_STOCKS,
  hint: t('Tick people under Members. New members join the list by themselves.'),
};

async function loadSubjects(queue: QueueName, ids: string[]): Promise<Labelled[]> {
  if (queue === 'copyIds') {
    return (await loadCopies(ids)).map(({ id, title, barcode, callNumber }) => ({
      id,
      name: title.title,
      barcode,
      callNumber,
    }));
  }
  const pages = await inChunks(ids, (memberIds) =>
    client.members.list.query({ memberIds, limit: memberIds.length }),
  );
  return pages.flatMap(({ items }) =>
    items.map(({ id, name, card }) => ({ id, name, barcode: card ?? '' })),
  );
}

async function addScanned(queue: QueueName, text: string): Promise<void> {
  const found = await client.circulation.identify.query({ text });
  if (queue === 'copyIds' && found.kind === 'copy') queueLabels(queue, [found.copyId]);
  else if (queue === 'memberIds' && found.kind === 'card') queueLabels(queue, [found.memberId]);
  else if (queue === 'copyIds') throw new Error(t('No copy has the barcode {text}.', { text }));
  else throw new Error(t('No member has the card {text}.', { text }));
  playSound('success');
}

export function LabelsPage(): ReactElement {
  const { tab } = useParams();
  const kind = tab === 'cards' ? CARDS : tab === 'spines' ? SPINES : BARCODES;
  const queue = kind === CARDS ? 'memberIds' : 'copyIds';
  const waiting = useStore(printQueue);
  const query = useQuery({
    queryKey: ['labels', queue, waiting[queue]],
    queryFn: async () => {
      const subjects = await loadSubjects(queue, waiting[queue]);
      const known = new Set(subjects.map(({ id }) => id));
      const gone = waiting[queue].filter((id) => !known.has(id));
      if (gone.length > 0) unqueueLabels(queue, gone);
      return subjects;
    },
    placeholderData: (previous, earlier) => (earlier?.queryKey[1] === queue ? previous : undefined),
    gcTime: 0,
    ...NOT_LIVE,
  });
  const tabs = [
    { to: '/labels', label: t(BARCODES.name), count: waiting.copyIds.length },
    { to: '/labels/spines', label: t(SPINES.name), count: waiting.copyIds.length },
    { to: '/labels/cards', label: t(CARDS.name), count: waiting.memberIds.length },
  ];
  return (
    <Page title={t('Labels and cards')} tabs={tabs}>
      <Loaded query={query}>
        {(subjects) => (
          <LabelSheets
            kind={kind}
            subjects={subjects}
            onRemove={(ids) => unqueueLabels(queue, ids)}
          >
            <ScanBox
              label={kind === CARDS ? t('Scan a card to add it') : t('Scan a copy to add it')}
              onScan={(text) => void act(() => addScanned(queue, text))}
            />
          </LabelSheets>
        )}
      </Loaded>
    </Page>
  );
}
