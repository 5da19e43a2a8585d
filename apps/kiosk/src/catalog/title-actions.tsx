import { Alert, Button, Select } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { BookmarkPlus, Tablet } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';
import { HoldProgress } from '../account/hold-progress';
import { EVERYTHING } from '../account/queries';
import { useWording } from '../shell/display';
import { useLibrary } from '../shell/library';
import { Problem } from '../shell/outcome';
import { useAction, useSession } from '../shell/session';
import { canBeLent, isFree, type TitlePage } from './copy-list';

export interface TitleActionsProps {
  title: TitlePage;
  /** Called when a visitor asks for something that needs a card. */
  onSignIn: (wish: 'hold' | 'borrow') => void;
  /** The patron asked for a hold before signing in, and need not ask again. */
  holdsAtOnce?: boolean;
}

/** Place a hold or borrow online; or how the patron's own loan or hold stands. */
export function TitleActions({ title, onSignIn, holdsAtOnce }: TitleActionsProps): ReactElement {
  const { t, day } = useWording();
  const { branches, allowShelfHolds } = useLibrary();
  const { trpc, isSignedIn: enabled, kioskBranchId } = useSession();
  const account = useQuery(trpc.members.get.queryOptions(undefined, { enabled })).data;
  const loans = useQuery(trpc.loans.list.queryOptions(EVERYTHING, { enabled })).data;
  const holds = useQuery(trpc.holds.list.queryOptions(EVERYTHING, { enabled })).data;
  const [chosenBranchId, setChosenBranchId] = useState<string>();

  const titleId = title.id;
  const pickupBranchId =
    chosenBranchId ?? kioskBranchId ?? account?.homeBranchId ?? branches[0]?.id;
  const stock = title.copies.filter(canBeLent);
  const digital = stock.length > 0 && stock.every((copy) => copy.digital);
  const place = useAction((client) =>
    client.holds.place.mutate({ titleId, pickupBranchId, digital }),
  );
  const borrow = useAction((client) => client.circulation.borrowDigital.mutate({ titleId }));
  const placeIfAsked = useEffectEvent(() => holdsAtOnce && enabled && place.mutate());
  useEffect(() => void placeIfAsked(), []);

  const loan = loans?.items.find((each) => each.titleId === titleId);
  const hold = holds?.items.find((each) => each.titleId === titleId);
  if (loan)
    return (
      <Alert tone="success">{t('You have this until {date}.', { date: day(loan.dueOn) })}</Alert>
    );

  const free = stock.filter(isFree);
  const hasSeat = free.some((copy) => copy.digital) || (hold?.digital && hold.status === 'ready');
  const isAtHand = free.some((copy) => (copy.digital ? digital : copy.branchId === pickupBranchId));
  const isHoldable = stock.length > 0 || title.copies.length === 0;
  const offersHold = !hold && isHoldable && (!isAtHand || (allowShelfHolds && !digital));
  const choosesBranch =
    !hold && isHoldable && !digital && branches.length > 1 && !kioskBranchId && enabled;

  return (
    <div className="title__actions">
      {hold && (
        <Alert tone="success" title={t('Your hold is placed')}>
          <HoldProgress hold={hold} />
        </Alert>
      )}
      {hasSeat && (
        <Button
          variant={kioskBranchId ? 'secondary' : 'primary'}
          icon={Tablet}
          isPending={borrow.isPending}
          onPress={() => (enabled ? borrow.mutate() : onSignIn('borrow'))}
        >
          {t('Borrow online')}
        </Button>
      )}
      {(choosesBranch || offersHold) && (
        <div className="title__hold">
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
              variant={isAtHand ? 'secondary' : 'primary'}
              icon={BookmarkPlus}
              isPending={place.isPending}
              onPress={() => (enabled ? place.mutate() : onSignIn('hold'))}
            >
              {t('Place a hold')}
            </Button>
          )}
        </div>
      )}
      <Problem error={(hold ? null : place.error) ?? borrow.error} />
    </div>
  );
}
