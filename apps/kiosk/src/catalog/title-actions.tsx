import { isSameIssue } from '@carrel/domain';
import { Alert, Button, Select } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { BookmarkPlus, Tablet } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';
import { HoldProgress } from '../account/hold-progress';
import { EVERYTHING, type Hold } from '../account/queries';
import { useWording } from '../shell/display';
import { useLibrary } from '../shell/library';
import { Problem } from '../shell/outcome';
import { useAction, useSession } from '../shell/session';
import { isFree, type TitlePage } from './copy-list';
import { unclaimedVolumes, volumesOf, type Volume } from './volumes';

export interface TitleActionsProps {
  title: TitlePage;
  /** Called when a visitor asks for something that needs a card. */
  onSignIn: (wish: 'hold' | 'borrow') => void;
  /** The patron asked for a hold before signing in, and need not ask again. */
  holdsAtOnce?: boolean;
}

function OwnHold({ hold }: { hold: Hold }): ReactElement {
  const { t } = useWording();
  const { issue } = hold;
  return (
    <Alert
      tone="success"
      title={issue ? t('Your hold on {issue} is placed', { issue }) : t('Your hold is placed')}
    >
      <HoldProgress hold={hold} />
    </Alert>
  );
}

function OwnLoan({ issue, dueOn }: { issue: string | null; dueOn: string }): ReactElement {
  const { t, day } = useWording();
  const date = day(dueOn);
  return (
    <Alert tone="success">
      {issue
        ? t('You have {issue} until {date}.', { issue, date })
        : t('You have this until {date}.', { date })}
    </Alert>
  );
}

/** Place a hold or borrow online; and how the patron's own loans and holds stand. */
export function TitleActions({ title, onSignIn, holdsAtOnce }: TitleActionsProps): ReactElement {
  const { t } = useWording();
  const { branches, allowShelfHolds } = useLibrary();
  const { trpc, isSignedIn: enabled, kioskBranchId } = useSession();
  const account = useQuery(trpc.members.get.queryOptions(undefined, { enabled })).data;
  const allLoans = useQuery(trpc.loans.list.queryOptions(EVERYTHING, { enabled })).data;
  const allHolds = useQuery(trpc.holds.list.queryOptions(EVERYTHING, { enabled })).data;
  const [chosenBranchId, setChosenBranchId] = useState<string>();
  const [chosenKey, setChosenKey] = useState('');

  const titleId = title.id;
  const pickupBranchId =
    chosenBranchId ?? kioskBranchId ?? account?.homeBranchId ?? branches[0]?.id;
  const holds = allHolds?.items.filter((each) => each.titleId === titleId) ?? [];
  const loans = (allLoans?.items ?? [])
    .filter((each) => each.titleId === titleId)
    .map(({ id, copyId, dueOn }) => {
      const issue = title.copies.find((copy) => copy.id === copyId)?.issue ?? null;
      return { id, dueOn, issue };
    });

  const volumes = volumesOf(title.copies);
  const hasChoice = volumes.length > 1;
  const unclaimed = unclaimedVolumes(volumes, loans, holds);
  const volume = hasChoice ? unclaimed.find(({ key }) => key === chosenKey) : volumes[0];
  const place = useAction((client) =>
    client.holds.place.mutate({
      titleId,
      pickupBranchId,
      issue: volume?.issue,
      digital: volume?.digital,
    }),
  );
  const placeIfAsked = useEffectEvent(() => holdsAtOnce && enabled && !hasChoice && place.mutate());
  useEffect(() => void placeIfAsked(), []);

  const isAtHand = ({ copies, digital }: Volume): boolean =>
    copies
      .filter(isFree)
      .some((copy) => (copy.digital ? digital : copy.branchId === pickupBranchId));
  // Until a volume is chosen, the buttons are those of any that might be.
  const candidates = unclaimed.filter((each) => !volume || each === volume);
  const offersHold = candidates.some(
    (each) => !isAtHand(each) || (allowShelfHolds && !each.digital),
  );
  const choosesVolume = hasChoice && unclaimed.length > 0 && enabled;
  const choosesBranch =
    candidates.some(({ digital }) => !digital) && branches.length > 1 && !kioskBranchId && enabled;
  const freeSeats = (volume ? [volume] : volumes)
    .flatMap(({ copies }) => copies)
    .filter((copy) => copy.digital && isFree(copy))
    .filter((copy) => !loans.some(({ issue }) => isSameIssue(issue, copy.issue)));
  const readySeat = holds.find(({ digital, status }) => digital && status === 'ready');
  const seat = (volume && freeSeats[0]) ?? readySeat ?? freeSeats[0];
  const borrow = useAction((client) =>
    client.circulation.borrowDigital.mutate({ titleId, issue: seat?.issue }),
  );

  return (
    <div className="title__actions">
      {loans.map(({ id, ...loan }) => (
        <OwnLoan key={id} {...loan} />
      ))}
      {holds.map((hold) => (
        <OwnHold key={hold.id} hold={hold} />
      ))}
      {seat && (
        <Button
          variant={kioskBranchId ? 'secondary' : 'primary'}
          icon={Tablet}
          isPending={borrow.isPending}
          onPress={() => (enabled ? borrow.mutate() : onSignIn('borrow'))}
        >
          {t('Borrow online')}
        </Button>
      )}
      {(choosesVolume || choosesBranch || offersHold) && (
        <div className="title__hold">
          {choosesVolume && (
            <Select
              label={t('Volume or issue')}
              options={[
                { value: '', label: t('Choose one // a volume') },
                ...unclaimed.map(({ key, issue }) => ({
                  value: key,
                  label: issue ?? t('A copy with no volume'),
                })),
              ]}
              value={volume?.key ?? ''}
              onChange={setChosenKey}
            />
          )}
          {choosesBranch && (
            <Select
              label={t('Pick up at')}
              options={branches.map(({ id, name }) => ({ value: id, label: name }))}
              value={pickupBranchId}
              onChange={setChosenBranchId}
            />
          )}
          {offersHold && (
            <Button
              variant={candidates.every(isAtHand) ? 'secondary' : 'primary'}
              icon={BookmarkPlus}
              isDisabled={enabled && !volume}
              isPending={place.isPending}
              onPress={() => (enabled ? place.mutate() : onSignIn('hold'))}
            >
              {t('Place a hold')}
            </Button>
          )}
        </div>
      )}
      {choosesVolume && volume && !offersHold && (
        <Alert>{t('No need to wait. This one is available now.')}</Alert>
      )}
      <Problem error={(unclaimed.length > 0 ? place.error : null) ?? borrow.error} />
    </div>
  );
}
