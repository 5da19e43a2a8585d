import { phrase } from '@carrel/domain';
import { Alert } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { BookmarkCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { Standing } from '../../account/overview';
import { useWording } from '../../shell/display';
import { Heading } from '../../shell/heading';
import { useSession } from '../../shell/session';
import { BookPicture } from '../parts/pictures';
import { LatestScan, ScanList } from '../parts/scan-results';
import { Scanner } from '../parts/scanner';
import { ScrollArea } from '../parts/scroll-area';
import { TroubleNote } from '../parts/trouble';
import { useKiosk } from '../visit/context';
import { isDone } from '../visit/machine/scans';
import type { Scan } from '../visit/machine/state';

type Side = 'borrow' | 'return';

const WORDS: Record<Side, { title: string; help: string; count: string }> = {
  borrow: {
    title: phrase('Show each book’s label'),
    help: phrase('One after another. No need to tap.'),
    count: phrase('{count, plural, one {# borrowed} other {# borrowed}}'),
  },
  return: {
    title: phrase('Show each book you are returning'),
    help: phrase('We will tell you where to put it.'),
    count: phrase('{count, plural, one {# returned} other {# returned}}'),
  },
};

/** What a patron should know before the first book. */
function AccountNews(): ReactElement | null {
  const { t } = useWording();
  const { trpc, isSignedIn } = useSession();
  const { data: account } = useQuery(
    trpc.members.get.queryOptions(undefined, { enabled: isSignedIn }),
  );
  if (!account) return null;
  return (
    <>
      <Standing account={account} />
      {account.readyHolds > 0 && (
        <Alert tone="success" icon={BookmarkCheck}>
          {t(
            '{count, plural, one {A book you asked for is waiting on the hold shelf.} other {# books you asked for are waiting on the hold shelf.}}',
            { count: account.readyHolds },
          )}
        </Alert>
      )}
    </>
  );
}

export function ScanScreen({ side }: { side: Side }): ReactElement {
  const { t } = useWording();
  const { scans, task, trouble } = useKiosk();
  const pending: Scan[] =
    task && 'request' in task ? [{ ...task.request, outcome: { state: 'pending' } }] : [];
  const kind = side === 'borrow' ? 'checkout' : 'checkin';
  const shown = [...pending, ...scans].filter((scan) => scan.kind === kind);
  const [latest, ...rest] = shown;
  const earlier = rest.filter(({ barcode }) => barcode !== latest?.barcode);
  const count = shown.filter(isDone).length;
  return (
    <div className="split">
      <div className="split__camera">
        <div>
          <Heading>{t(WORDS[side].title)}</Heading>
          <p className="lead">{t(WORDS[side].help)}</p>
        </div>
        <Scanner wanted="label" />
      </div>
      <div className="split__side">
        {(trouble || !latest) && <TroubleNote />}
        {!latest && side === 'borrow' && <AccountNews />}
        <div className="latest" aria-live="assertive">
          {latest && <LatestScan key={latest.barcode} scan={latest} />}
        </div>
        {earlier.length > 0 && (
          <>
            <div className="row spread">
              <h2>{t('Scanned so far')}</h2>
              {count > 0 && <strong>{t(WORDS[side].count, { count })}</strong>}
            </div>
            <ScrollArea label={t('Scanned so far')}>
              <ScanList scans={earlier} />
            </ScrollArea>
          </>
        )}
        {!latest && (
          <div className="hint">
            <BookPicture />
            <p>{t('Look for the library’s own barcode label, and hold it about a hand away.')}</p>
          </div>
        )}
      </div>
    </div>
  );
}
