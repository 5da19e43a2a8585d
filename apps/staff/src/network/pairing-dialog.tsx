import { Alert, Button, QrCode, Select, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Hourglass } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { client, trpc } from '../api';
import { ActionButton } from '../shared/actions';
import { Modal, useCloseDialog } from '../shared/dialogs';
import { clockTime } from '../shared/format';
import { Loaded } from '../shared/loaded';
import { Secrets } from '../shared/secret-dialog';
import { NetworkAdvice, StayingAdvice, type NetworkStatus } from './advice';
import { NoWayIn } from './no-way-in';

type Pairing = Outputs['kiosks']['create'];

const POLL_MILLIS = 2000;

/** A device that does not trust the certificate yet must start without it. */
function startPage({ url, needsTrust }: NetworkStatus['addresses'][number]): string {
  if (!needsTrust) return `${url}/kiosk/setup`;
  const { hostname, port } = new URL(url);
  return `http://${hostname}:${port || 443}/connect`;
}

function Invitation({ status, code }: { status: NetworkStatus; code: string }): ReactElement {
  const [chosen, setChosen] = useState<string>();
  const [earlierVisit] = useState(status.lastVisitAt);
  const { addresses } = status;
  const address = addresses.find(({ url }) => url === chosen) ?? addresses[0];
  if (!address) return <NoWayIn status={status} />;
  const page = startPage(address);
  return (
    <>
      <div className="invitation">
        <QrCode text={`${page}#${code}`} label={`QR code for ${page}`} />
        <div className="stack">
          <h3>Point the tablet’s camera app at this</h3>
          <p>
            Open the link that it finds, and follow the steps there. Or type this into its browser:
          </p>
          <p>
            <strong className="anywhere">{page}</strong>
          </p>
          {addresses.length > 1 && (
            <Select
              label="If it does not open, try another address"
              options={addresses.map(({ url }) => ({ value: url, label: new URL(url).host }))}
              value={address.url}
              onChange={setChosen}
            />
          )}
          {status.lastVisitAt === earlierVisit ? (
            <Alert icon={Hourglass}>Waiting for the tablet.</Alert>
          ) : (
            <Alert tone="success">A device has reached Carrel. Go on with the steps there.</Alert>
          )}
        </div>
      </div>
      <NetworkAdvice status={status} />
    </>
  );
}

function Code({
  pairing,
  onRenew,
}: {
  pairing: Pairing;
  onRenew(next: Pairing): void;
}): ReactElement {
  const { kioskId, code, expiresAt } = pairing;
  return (
    <div className="pairing-code">
      <Secrets secrets={{ 'Pairing code': code }} />
      <p className="muted">
        For a device that asks for it. It works once, until {clockTime(expiresAt)}. Or{' '}
        <a href={`/kiosk/setup#${code}`} target="_blank" rel="noreferrer">
          make this computer the kiosk
        </a>
        .
      </p>
      <ActionButton
        size="small"
        run={async () => onRenew(await client.kiosks.issueCode.mutate({ kioskId }))}
      >
        New code
      </ActionButton>
    </div>
  );
}

/** A browser keeps them under the address that they were made at. */
function WaitingScansWarning(): ReactElement | null {
  const change = useQuery(trpc.network.warnings.queryOptions()).data?.addressChange;
  if (!change) return null;
  return (
    <Alert tone="warning" title="First look at the top of the kiosk’s screen">
      If it says that scans are waiting, those loans and returns can be sent only to the old
      address. Get {change.from.join(' and ')} back for this computer, and they arrive by
      themselves. Setting it up again leaves them behind.
    </Alert>
  );
}

interface PairingDialogProps {
  name: string;
  first: Pairing;
  /** When the kiosk was paired before this dialog, if it was. */
  pairedAt: string | null;
}

export function PairingDialog({ name, first, pairedAt }: PairingDialogProps): ReactElement {
  const close = useCloseDialog();
  const [pairing, setPairing] = useState(first);
  const status = useQuery({ ...trpc.network.status.queryOptions(), refetchInterval: POLL_MILLIS });
  const kiosk = useQuery(trpc.kiosks.list.queryOptions()).data?.find(
    ({ id }) => id === first.kioskId,
  );
  const isPaired = kiosk !== undefined && kiosk.pairedAt !== pairedAt;
  const done = (
    <Button variant={isPaired ? 'primary' : 'secondary'} onPress={close}>
      Done
    </Button>
  );
  return (
    <Modal title={`Set up “${name}”`} size="wide" actions={done}>
      {isPaired ? (
        <>
          <Alert tone="success" title="The kiosk is paired">
            Patrons can borrow and return at it now.
          </Alert>
          {status.data?.addresses[0] && (
            <div>
              <StayingAdvice status={status.data} isOpen />
            </div>
          )}
        </>
      ) : (
        <>
          {pairedAt && <WaitingScansWarning />}
          <Loaded query={status}>
            {(data) => <Invitation status={data} code={pairing.code} />}
          </Loaded>
          <Code pairing={pairing} onRenew={setPairing} />
        </>
      )}
    </Modal>
  );
}
