import { Alert, Button, isUnreachable, playSound, type Outputs, type Tone } from '@carrel/ui';
import { useRef, useState, type ReactElement } from 'react';
import { client, queryClient, trpc } from '../api';
import { t } from '../i18n';
import { dotted } from '../shared/format';
import { explain } from '../shared/problems';
import { ScanBox } from '../shared/scan-box';
import { createSavedStore, useStore } from '../shared/store';

type Scanned = Outputs['inventory']['scan'];

const VERDICTS: Record<Scanned['verdict'], { tone: Tone; title: string }> = {
  in_place: { tone: 'success', title: t('In place') },
  misplaced: { tone: 'warning', title: t('Belongs somewhere else') },
  on_loan: { tone: 'warning', title: t('Recorded as on loan') },
  wrong_status: { tone: 'warning', title: t('Not recorded as on the shelf') },
  unknown: { tone: 'danger', title: t('No copy has this barcode') },
};

/** Wi-Fi is poor among the shelves: scans that got no answer are kept, by stocktake. */
const unsent = createSavedStore<Record<string, string[]>>('localStorage', 'unsent-scans', {});

export function RackScanner({ stocktakeId }: { stocktakeId: string }): ReactElement {
  const [last, setLast] = useState<{ tone: Tone; title: string; text: string }>();
  const waiting = useStore(unsent)[stocktakeId] ?? [];
  const line = useRef(Promise.resolve());

  function setWaiting(barcode: string, isWaiting: boolean): void {
    unsent.update(({ [stocktakeId]: before = [], ...others }) => {
      const after = [...before.filter((each) => each !== barcode), ...(isWaiting ? [barcode] : [])];
      return after.length > 0 ? { ...others, [stocktakeId]: after } : others;
    });
  }

  async function send(barcode: string): Promise<void> {
    try {
      const { verdict, title, repeated } = await client.inventory.scan.mutate({
        stocktakeId,
        barcode,
      });
      setLast({
        ...VERDICTS[verdict],
        text: dotted(title?.title, barcode, repeated && t('Scanned before')),
      });
      playSound(verdict === 'in_place' ? 'success' : 'attention');
    } catch (error) {
      setLast({
        tone: 'danger',
        title: t('{barcode} is not counted', { barcode }),
        text: explain(error),
      });
      playSound('refusal');
      if (isUnreachable(error)) return;
    }
    setWaiting(barcode, false);
    void queryClient.invalidateQueries(trpc.inventory.get.pathFilter());
  }

  function scan(barcode: string): void {
    setWaiting(barcode, true);
    line.current = line.current.then(() => send(barcode));
  }

  const resend = (
    <Button size="small" onPress={() => waiting.forEach(scan)}>
      {t('Send them now')}
    </Button>
  );
  return (
    <div className="columns">
      <ScanBox label={t('Scan each copy on the shelf')} isLarge onScan={scan} />
      <div className="stack">
        <Alert tone={last?.tone ?? 'neutral'} title={last?.title ?? t('Ready // to scan')}>
          {last?.text ?? t('A different sound tells you when a copy needs a look.')}
        </Alert>
        {waiting.length > 0 && (
          <div className="appears-late">
            <Alert tone="warning" action={resend}>
              {t('{count, plural, one {# scan} other {# scans}} not sent yet.', {
                count: waiting.length,
              })}
            </Alert>
          </div>
        )}
      </div>
    </div>
  );
}
