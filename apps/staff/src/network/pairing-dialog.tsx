import { Alert, Button, QrCode, Select, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Hourglass } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { client, trpc } from '../api';
import { rich, t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { Modal, useCloseDialog } from '../shared/dialogs';
import { clockTime, listOf } from '../shared/format';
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
        <QrCode text={`${page}#${code}`} label={t('QR code for {address}', { address: page })} />
        <div className="stack">
          <h3>{t('Point the tablet’s camera app at this')}</h3>
          <p>
            {t(
              'Open the link that it finds, and follow the steps there. Or type this into its browser:',
            )}
          </p>
          <p>
            <strong className="anywhere">{page}</strong>
          </p>
          {addresses.length > 1 && (
            <Select
              label={t('If it does not open, try another address')}
              options={addresses.map(({ url }) => ({ value: url, label: new URL(url).host }))}
              value={address.url}
              onChange={setChosen}
            />
          )}
          {status.lastVisitAt === earlierVisit ? (
            <Alert icon={Hourglass}>{t('Waiting for the tablet.')}</Alert>
          ) : (
            <Alert tone="success">
              {t('A device has reached Carrel. Go on with the steps there.')}
            </Alert>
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
      <Secrets secrets={{ [t('Pairing code')]: code }} />
      <p className="muted">
        {rich(
          'For a device that asks for it. It works once, until {time}. Or <link>make this computer the kiosk</link>.',
          {
            time: clockTime(expiresAt),
            link: (text) => (
              <a href={`/kiosk/setup#${code}`} target="_blank" rel="noreferrer">
                {text}
              </a>
            ),
          },
        )}
      </p>
      <ActionButton
        size="small"
        run={async () => onRenew(await client.kiosks.issueCode.mutate({ kioskId }))}
      >
        {t('New code')}
      </ActionButton>
    </div>
  );
}

/** A browser keeps them under the address that they were made at. */
function WaitingScansWarning(): ReactElement | null {
  const change = useQuery(trpc.network.warnings.queryOptions()).data?.addressChange;
  if (!change) return null;
  return (
    <Alert tone="warning" title={t('First look at the top of the kiosk’s screen')}>
      {t(
        'If it says that scans are waiting, those loans and returns can be sent only to the' +
          ' old address. Get {old} back for this computer, and they arrive by themselves. ' +
          'Setting it up again leaves them behind.',
        { old: listOf(change.from) },
      )}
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
      {t('Done')}
    </Button>
  );
  return (
    <Modal title={t('Set up “{name}”', { name })} size="wide" actions={done}>
      {isPaired ? (
        <>
          <Alert tone="success" title={t('The kiosk is paired')}>
            {t('Patrons can borrow and return at it now.')}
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
