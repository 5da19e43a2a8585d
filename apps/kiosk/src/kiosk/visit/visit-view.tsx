import { clearPrintout, playSound } from '@carrel/ui';
import { useKeyboardScanner, type Camera } from '@carrel/ui/scanner';
import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';
import { useLibrary } from '../../shell/library';
import { SafetyNet } from '../../shell/safety-net';
import { SessionProvider, type Session } from '../../shell/session';
import { kioskApi, type Device } from '../device/device';
import { useNumberGuide } from '../device/use-number-guide';
import { CornerCamera } from '../parts/corner-camera';
import { Frame } from '../parts/frame';
import { LeftOver } from '../parts/hand-in';
import { VisitControls } from '../parts/visit-controls';
import { CurrentScreen } from '../screens/current-screen';
import { useStore } from '../store';
import { KioskContext } from './context';
import { QuestionDialog } from './question-dialog';
import { isScan } from './scan-in-field';
import { Visit } from './visit';

interface VisitViewProps {
  device: Device;
  camera: Camera;
  /** A newer version is waiting for a moment when nobody is here. */
  isOutdated: boolean;
  onNextPerson: () => void;
}

export function VisitView({
  device,
  camera,
  isOutdated,
  onNextPerson,
}: VisitViewProps): ReactElement {
  const { kioskCardOnly, kioskOffline } = useLibrary();
  const guide = useNumberGuide(device.api);
  const { isOnline, pairing } = useStore(device);
  const [visit] = useState(() => {
    const hardware = {
      device,
      connect: kioskApi,
      playSound,
      clearPrintout,
      clock: () => Date.now(),
    };
    return new Visit(hardware, { kioskCardOnly, kioskOffline, guide });
  });
  const state = useStore(visit);
  const { number, screen, patron } = state;

  useKeyboardScanner(
    (text) => visit.scan(text),
    (text) => isScan(visit.state, guide, text),
  );
  useEffect(
    () => visit.follow({ kioskCardOnly, kioskOffline, guide }),
    [visit, kioskCardOnly, kioskOffline, guide],
  );
  const clearUp = useEffectEvent(onNextPerson);
  useEffect(() => void (number > 0 && clearUp()), [number]);
  const isUnattended = visit.activeAt === undefined;
  useEffect(() => {
    if (isOutdated && isUnattended) location.reload();
  }, [isOutdated, isUnattended]);

  const session: Session = {
    ...(patron?.member?.api ?? visit.api),
    isSignedIn: patron?.member !== undefined,
    kioskBranchId: pairing?.branchId,
    onOutcome: playSound,
    onReceipt: (receipt) => visit.state.patron === patron && visit.keepReceipt(receipt),
  };
  return (
    <KioskContext key={number} value={{ ...state, visit, device, camera, isOnline, guide }}>
      <SessionProvider session={session}>
        <Frame
          device={device}
          patronName={patron?.member?.name}
          camera={<CornerCamera />}
          notice={<LeftOver />}
          controls={<VisitControls />}
        >
          <SafetyNet key={screen.name}>
            <CurrentScreen />
          </SafetyNet>
        </Frame>
        <QuestionDialog />
      </SessionProvider>
    </KioskContext>
  );
}
