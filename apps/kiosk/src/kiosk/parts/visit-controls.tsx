import { Button } from '@carrel/ui';
import { Check, House } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWording } from '../../shell/display';
import { useKiosk } from '../visit/context';

export function VisitControls(): ReactElement | null {
  const { t } = useWording();
  const { visit, screen, patron, scans } = useKiosk();
  if (screen.name === 'goodbye') return null;
  const canFinish = screen.name !== 'finish' && (patron !== undefined || scans.length > 0);
  return (
    <>
      {screen.name !== 'home' && (
        <Button
          className="kiosk__menu"
          size="large"
          icon={House}
          onPress={() => visit.go({ name: 'home' })}
        >
          {t('Menu')}
        </Button>
      )}
      {canFinish && (
        <Button
          className="kiosk__finish"
          variant="primary"
          size="large"
          icon={Check}
          onPress={() => visit.finish()}
        >
          {t('Finish')}
        </Button>
      )}
    </>
  );
}
