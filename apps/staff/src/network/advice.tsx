import type { Outputs } from '@carrel/ui';
import type { ReactElement } from 'react';

export type NetworkStatus = Outputs['network']['status'];

function FirewallAdvice({ platform, port }: NetworkStatus): ReactElement {
  if (platform === 'win32') {
    return (
      <>
        If Windows asks about Node.js, choose Allow. Otherwise open Windows Security, Firewall &
        network protection, Allow an app through firewall, and tick Node.js. The Wi-Fi must be
        marked as a private network.
      </>
    );
  }
  if (platform === 'darwin') {
    return (
      <>
        If the Mac asks about “node”, choose Allow. Otherwise open System Settings, Network,
        Firewall, Options, and allow “node”.
      </>
    );
  }
  return (
    <>
      If this computer has a firewall, open TCP port {port} in it. On Ubuntu that is “sudo ufw allow{' '}
      {port}/tcp”. In a container, set CARREL_PUBLIC_URL to the address of the computer that runs
      it.
    </>
  );
}

function sleepAdvice({ platform }: NetworkStatus): string {
  if (platform === 'win32')
    return 'In Settings, System, Power, set sleep to Never when plugged in, and closing the lid to Do nothing.';
  if (platform === 'darwin')
    return 'In System Settings, Battery, Options (or Energy), turn on “Prevent automatic sleeping”. Leave a laptop’s lid open.';
  return 'In Settings, Power, turn off Automatic Suspend. Leave a laptop’s lid open.';
}

interface AdviceProps {
  status: NetworkStatus;
  isOpen?: boolean;
}

/** What cuts off a kiosk that works today. */
export function StayingAdvice({ status, isOpen }: AdviceProps): ReactElement {
  return (
    <>
      <details className="advice" open={isOpen}>
        <summary>Keep the computer awake</summary>
        <p>
          Kiosks are cut off while the computer that runs Carrel sleeps, and come back when it
          wakes. Keep it plugged in. {sleepAdvice(status)}
        </p>
      </details>
      <details className="advice" open={isOpen}>
        <summary>Keep its address from changing</summary>
        <p>
          A router may give the computer a new address after a restart. A kiosk that knew only the
          old one must then be set up again. Ask whoever looks after the router to reserve the
          address (a “DHCP reservation”). Carrel warns staff if it does change.
        </p>
      </details>
    </>
  );
}

/** In the words of the system that Carrel runs on. */
export function NetworkAdvice({ status }: AdviceProps): ReactElement {
  return (
    <div>
      <details className="advice">
        <summary>If the tablet cannot open the page</summary>
        <p>
          <strong>The same network.</strong> Put the tablet on the same Wi-Fi as the computer that
          runs Carrel, and turn off any VPN. Guest and pupil networks often keep devices apart.
        </p>
        <p>
          <strong>The firewall.</strong> <FirewallAdvice {...status} />
        </p>
      </details>
      <StayingAdvice status={status} />
      {status.fingerprint && (
        <details className="advice">
          <summary>Check the certificate</summary>
          <p>Before it is installed, a device can show its SHA-256 fingerprint. It must be:</p>
          <p className="code">{status.fingerprint.replaceAll(':', ' ')}</p>
        </details>
      )}
    </div>
  );
}
