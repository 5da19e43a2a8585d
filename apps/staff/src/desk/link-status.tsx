import { Alert, Button } from '@carrel/ui';
import { CloudOff, WifiOff } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { t } from '../i18n';
import { useStore } from '../shared/store';
import { desk, link } from './desk-state';
import { engine } from './scan-queue';

function waitingText(count: number): string {
  return t('{count, plural, one {# scan} other {# scans}} waiting', { count });
}

function Sent({ ids }: { ids: string[] }): ReactNode {
  const { log } = useStore(desk);
  const open = log.filter(({ id, needsAction }) => needsAction && ids.includes(id)).length;
  const clear = (): void => link.update((state) => ({ ...state, sent: [] }));
  return (
    <Alert
      tone={open > 0 ? 'warning' : 'success'}
      title={t(
        'Carrel is back, and has the {count, plural, one {scan} other {# scans}} made offline',
        { count: ids.length },
      )}
      action={
        <Button size="small" onPress={clear}>
          {t('Dismiss // a warning')}
        </Button>
      }
    >
      {open > 0 &&
        t('{count, plural, one {# needs} other {# need}} attention at the desk.', { count: open })}
    </Alert>
  );
}

/** Says on every page that the desk is offline, what waits, and afterwards what came of it. */
export function LinkStatus({ isCutOff }: { isCutOff: boolean }): ReactNode {
  const { status, kept, sent } = useStore(link);
  if (status === 'offline') {
    return (
      <Alert
        tone="warning"
        icon={WifiOff}
        title={t('Carrel is not answering, so the desk is offline')}
        action={kept.length > 0 && <strong>{waitingText(kept.length)}</strong>}
      >
        {t(
          'Go on lending and returning. Scans are kept on this computer, and sent when Carrel is back. Other pages may be out of date.',
        )}
      </Alert>
    );
  }
  const stuck = kept.filter(({ error }) => error !== undefined).length;
  if (stuck > 0) {
    return (
      <Alert tone="danger" title={waitingText(stuck)}>
        {t('Carrel has not accepted everything that was scanned offline. The desk says why.')}
      </Alert>
    );
  }
  if (sent.length > 0) return <Sent ids={sent} />;
  if (!isCutOff) return null;
  return (
    <Alert tone="warning" icon={WifiOff} title={t('Carrel is not answering')}>
      {t('What you see may be out of date.')}
    </Alert>
  );
}

/** For the sign-in page. */
export function KeptUntilSignIn(): ReactNode {
  const { kept } = useStore(link);
  useEffect(() => void engine.link.recount(), []);
  if (kept.length === 0) return null;
  return (
    <Alert tone="warning" icon={CloudOff} title={waitingText(kept.length)}>
      {t('What was scanned offline is kept on this computer, and is sent when anyone signs in.')}
    </Alert>
  );
}
