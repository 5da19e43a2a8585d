import { phrase } from '@carrel/domain';
import { Button, print, Receipt } from '@carrel/ui';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Check, Leaf, Mail, Printer } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { Bookshelf } from '../../shell/bookshelf';
import { useWording } from '../../shell/display';
import { Heading } from '../../shell/heading';
import { branchName, useLibrary } from '../../shell/library';
import { Problem } from '../../shell/outcome';
import { useSession } from '../../shell/session';
import { HandIn } from '../parts/hand-in';
import { ScrollArea } from '../parts/scroll-area';
import { Tile } from '../parts/tile';
import { useKiosk } from '../visit/context';
import { receiptLines } from '../visit/receipt-lines';

const GOODBYE_MS = 4000;

function useSlip(): ReactElement {
  const wording = useWording();
  const library = useLibrary();
  const { device, receipts, scans } = useKiosk();
  const { kioskBranchId = null } = useSession();
  const zone = library.branches.find(({ id }) => id === kioskBranchId)?.timeZone;
  const branch = branchName(library, kioskBranchId);
  const heading = [...(branch ? [branch] : []), wording.time(device.now(), zone)];
  return (
    <Receipt
      library={library.name}
      heading={heading}
      lines={receiptLines({ receipts, scans }, wording)}
      footer={wording.t('Thank you. See you soon!')}
    />
  );
}

function ReceiptOffer(): ReactElement {
  const { t } = useWording();
  const { visit, receipts, isOnline } = useKiosk();
  const { trpc, isSignedIn: enabled } = useSession();
  const slip = useSlip();
  const channels = useQuery(trpc.notices.channels.queryOptions(undefined, { enabled })).data;
  const account = useQuery(trpc.members.get.queryOptions(undefined, { enabled })).data;
  const email = useMutation(
    trpc.notices.emailReceipt.mutationOptions({
      onSuccess: () => visit.sayGoodbye(phrase('Your receipt is on its way by email.')),
    }),
  );
  // A book that was returned here may have been anyone's.
  const receiptIds = receipts.filter(({ kind }) => kind !== 'return').map(({ id }) => id);
  const canEmail = isOnline && channels?.email && account?.email && receiptIds.length > 0;

  async function printSlip(): Promise<void> {
    await print(slip);
    visit.sayGoodbye(phrase('Please take your receipt.'));
  }
  return (
    <div className="finish">
      <div className="finish__choices">
        <HandIn />
        <Heading>{t('Would you like a receipt?')}</Heading>
        <Problem error={email.error} />
        <div className="tiles tiles--list">
          <Tile icon={Printer} color="gold" label={t('Print it')} onPress={printSlip} />
          <Tile
            icon={Leaf}
            color="brand"
            label={t('No receipt')}
            onPress={() => visit.sayGoodbye()}
          />
          {canEmail && (
            <Tile
              icon={Mail}
              color="sky"
              label={t('Email it')}
              isDisabled={email.isPending}
              onPress={() => email.mutate({ receiptIds })}
            />
          )}
        </div>
      </div>
      <ScrollArea label={t('Your receipt')}>{slip}</ScrollArea>
    </div>
  );
}

export function FinishScreen(): ReactElement {
  const wording = useWording();
  const { visit, receipts, scans } = useKiosk();
  if (receiptLines({ receipts, scans }, wording).length > 0) return <ReceiptOffer />;
  return (
    <div className="centered before-you-go">
      <Heading>{wording.t('Before you go')}</Heading>
      <HandIn />
      <Button variant="primary" size="large" onPress={() => visit.sayGoodbye()}>
        {wording.t('OK')}
      </Button>
    </div>
  );
}

export function GoodbyeScreen({ note }: { note?: string }): ReactElement {
  const { t } = useWording();
  const { visit } = useKiosk();

  useEffect(() => {
    const timer = setTimeout(() => visit.startOver(), GOODBYE_MS);
    return () => clearTimeout(timer);
  }, [visit]);
  return (
    <div className="centered goodbye">
      <span className="emblem">
        <Check />
      </span>
      <Heading>{t('Thank you. See you soon!')}</Heading>
      {note && <p className="lead">{t(note)}</p>}
      <Button size="large" onPress={() => visit.startOver()}>
        {t('Start over')}
      </Button>
      <Bookshelf />
    </div>
  );
}
