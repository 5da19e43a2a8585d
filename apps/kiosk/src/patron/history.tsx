import { withIssue } from '@carrel/domain';
import { EmptyState, Switch } from '@carrel/ui';
import { useInfiniteQuery } from '@tanstack/react-query';
import { History as HistoryIcon } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Confirm } from '../account/confirm';
import { ItemCard } from '../account/item-card';
import type { Account } from '../account/queries';
import { useWording } from '../shell/display';
import { useLibrary } from '../shell/library';
import { Awaiting, BY_CURSOR, Problem, ShowMore } from '../shell/outcome';
import { useAction, useSession } from '../shell/session';

function PrivacySwitch({ account }: { account: Account }): ReactElement {
  const { t } = useWording();
  const { historyDays } = useLibrary();
  const [isAsking, setIsAsking] = useState(false);
  const close = (): void => setIsAsking(false);
  const keep = useAction((client, keepsHistory: boolean) =>
    client.members.setPreferences.mutate({ keepsHistory }),
  );
  const retention =
    historyDays === null
      ? ''
      : t(
          '{count, plural, one {The library keeps it for # day.} other {The library keeps it for # days.}}',
          { count: historyDays },
        );
  return (
    <div className="card stack">
      <Switch
        isSelected={account.keepsHistory}
        hint={`${retention} ${t('When this is off, the library forgets each loan once it is back and paid for.')}`}
        onChange={(isOn) => (isOn ? keep.mutate(true) : setIsAsking(true))}
      >
        {t('Keep my reading history')}
      </Switch>
      {isAsking ? (
        <Confirm
          title={t('Erase your reading history?')}
          confirmLabel={t('Erase and turn off')}
          isFinal
          action={keep}
          onConfirm={() => keep.mutate(false, { onSuccess: close })}
          onClose={close}
        >
          <p>
            {t(
              'Turning this off also erases what you have borrowed so far. It cannot be brought back.',
            )}
          </p>
        </Confirm>
      ) : (
        <Problem error={keep.error} />
      )}
    </div>
  );
}

export function History({ account }: { account: Account }): ReactElement {
  const { t, dateOf } = useWording();
  const query = useInfiniteQuery(
    useSession().trpc.loans.list.infiniteQueryOptions({ status: 'ended' }, BY_CURSOR),
  );
  const loans = query.data?.pages.flatMap(({ items }) => items);
  return (
    <div className="stack">
      <PrivacySwitch account={account} />
      {!loans && <Awaiting query={query} />}
      {loans?.length === 0 && <EmptyState icon={HistoryIcon} title={t('No reading history')} />}
      <ul className="items">
        {loans?.map(({ id, title, issue, lentAt, endedAt }) => (
          <ItemCard key={id} title={title} heading={withIssue(title.title, issue)}>
            <p className="item__note">
              {t('{from} to {to}', { from: dateOf(lentAt), to: dateOf(endedAt ?? lentAt) })}
            </p>
          </ItemCard>
        ))}
      </ul>
      <ShowMore query={query} />
    </div>
  );
}
