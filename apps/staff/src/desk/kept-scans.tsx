import { Button } from '@carrel/ui';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../i18n';
import { confirm } from '../shared/actions';
import { clockTime } from '../shared/format';
import { Section } from '../shared/page';
import { explain } from '../shared/problems';
import { useStore } from '../shared/store';
import { link } from './desk-state';
import type { KeptScan, LinkState } from './engine/ports';
import { engine } from './scan-queue';

function purposeOf({ kind, card = '' }: KeptScan): string {
  if (kind === 'checkout') return t('Loan to card {card}', { card });
  return kind === 'checkin' ? t('Return // a button') : t('Renew');
}

function askToDiscard(key: number, scan: KeptScan): void {
  confirm({
    title: t('Discard the scan of {barcode}?', { barcode: scan.barcode }),
    body: t('It will never be recorded. Enter it again by hand if it still matters.'),
    label: t('Discard'),
    isDangerous: true,
    run: () => engine.link.discard(key),
  });
}

function KeptRow({
  kept: { key, scan, error },
}: {
  kept: LinkState['kept'][number];
}): ReactElement {
  return (
    <li>
      <span>
        <strong className="code">{scan.barcode}</strong> · {purposeOf(scan)}
        {error !== undefined && <small className="desk__problem">{explain(error)}</small>}
      </span>
      {error === undefined ? (
        <span className="muted">{clockTime(scan.scannedAt)}</span>
      ) : (
        <Button size="small" onPress={() => askToDiscard(key, scan)}>
          {t('Discard')}
        </Button>
      )}
    </li>
  );
}

/** What this device has done offline and not yet sent, newest first. */
export function KeptScans(): ReactNode {
  const { kept } = useStore(link);
  if (kept.length === 0) return null;
  return (
    <Section title={t('Kept on this computer')}>
      <ul className="rows">
        {kept.toReversed().map((each) => (
          <KeptRow key={each.key} kept={each} />
        ))}
      </ul>
    </Section>
  );
}
