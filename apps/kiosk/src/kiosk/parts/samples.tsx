import { BookCover, Button, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { CreditCard } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWording } from '../../shell/display';
import { useLibrary } from '../../shell/library';
import { useKiosk } from '../visit/context';

/** What a scanner is waiting to be shown. */
export type Wanted = 'card' | 'label';

export function useSamples(): Outputs['demo']['info'] | undefined {
  const { trpc, queryClient } = useKiosk().device.api;
  return useQuery(
    trpc.demo.info.queryOptions(undefined, { enabled: useLibrary().demo }),
    queryClient,
  ).data;
}

/** Lets someone with no card, book or camera try the kiosk. */
export function Samples({ wanted }: { wanted: Wanted }): ReactElement | null {
  const { t } = useWording();
  const { visit } = useKiosk();
  const samples = useSamples();
  if (!samples) return null;
  const oneOfEach = new Map(samples.labels.toReversed().map((label) => [label.titleId, label]));
  return (
    <fieldset className="samples">
      <legend>
        {t(wanted === 'card' ? 'Demo: tap a card to scan it' : 'Demo: tap a book to scan it')}
      </legend>
      {wanted === 'card'
        ? samples.members.map(({ card, name }) => (
            <Button key={card} size="small" icon={CreditCard} onPress={() => visit.scan(card)}>
              {name}
            </Button>
          ))
        : [...oneOfEach.values()].toReversed().map(({ barcode, title }) => (
            <Button
              key={barcode}
              className="samples__book"
              aria-label={title}
              onPress={() => visit.scan(barcode)}
            >
              <BookCover title={title} />
            </Button>
          ))}
    </fieldset>
  );
}
