import { Alert } from '@carrel/ui';
import { CloudOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWording } from '../../shell/display';
import { useLibrary } from '../../shell/library';
import type { Wording } from '../../shell/wording';
import { useKiosk } from '../visit/context';
import type { Trouble } from '../visit/machine/state';
import { OUT_OF_REACH } from '../visit/machine/troubles';

export function explain(trouble: Trouble, { t, reasons }: Wording): string[] {
  return 'phrase' in trouble ? [t(trouble.phrase)] : reasons(trouble.error);
}

/** Why the last step did not work; or else, while offline, what the kiosk can still do. */
export function TroubleNote(): ReactElement | null {
  const wording = useWording();
  const { kioskOffline } = useLibrary();
  const { trouble, isOnline } = useKiosk();
  if (trouble) return <Alert tone="danger">{explain(trouble, wording).join(' ')}</Alert>;
  if (isOnline) return null;
  return (
    <Alert tone="warning" icon={CloudOff}>
      {wording.t(
        kioskOffline
          ? 'You can still borrow and return. We will confirm it when the connection is back.'
          : OUT_OF_REACH,
      )}
    </Alert>
  );
}
