import { withIssue } from '@carrel/domain';
import { Alert, Button, EmptyState, TextField } from '@carrel/ui';
import { useInfiniteQuery } from '@tanstack/react-query';
import { Bookmark, Pause, Play, Tablet } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useWording } from '../shell/display';
import { Awaiting, BY_CURSOR, Problem, ShowMore } from '../shell/outcome';
import { useAction, useSession } from '../shell/session';
import { Confirm } from './confirm';
import { HoldProgress } from './hold-progress';
import { ItemCard } from './item-card';
import type { Hold } from './queries';

/** With the volume that the hold is for, or that it has been given. */
function nameOf({ title, issue, copy }: Hold): string {
  return withIssue(title.title, issue ?? copy?.issue);
}

function PauseDialog({ hold, onClose }: { hold: Hold; onClose: () => void }): ReactElement {
  const { t } = useWording();
  const [resumeOn, setResumeOn] = useState('');
  const pause = useAction((client) =>
    client.holds.pause.mutate({ holdId: hold.id, resumeOn: resumeOn || null }),
  );
  return (
    <Confirm
      title={t('Pause this hold')}
      confirmLabel={t('Pause')}
      action={pause}
      onConfirm={() => pause.mutate(undefined, { onSuccess: onClose })}
      onClose={onClose}
    >
      <p>{t('You keep your place in line. While it is paused, copies go to the next person.')}</p>
      <TextField
        type="date"
        autoComplete="off"
        label={t('Resume on (optional)')}
        value={resumeOn}
        onChange={setResumeOn}
      />
    </Confirm>
  );
}

function HoldCard({ hold, onCancelled }: { hold: Hold; onCancelled: () => void }): ReactElement {
  const { t } = useWording();
  const { id: holdId, titleId, title } = hold;
  const [dialog, setDialog] = useState<'pause' | 'cancel'>();
  const close = (): void => setDialog(undefined);
  const resume = useAction((client) => client.holds.resume.mutate({ holdId }));
  const borrow = useAction((client) =>
    client.circulation.borrowDigital.mutate({ titleId, issue: hold.issue }),
  );
  const cancel = useAction((client) => client.holds.cancel.mutate({ holdId }).then(onCancelled));

  const actions = (
    <>
      {hold.digital && hold.status === 'ready' && (
        <Button
          variant="primary"
          icon={Tablet}
          isPending={borrow.isPending}
          onPress={() => borrow.mutate()}
        >
          {t('Borrow online')}
        </Button>
      )}
      {hold.status === 'waiting' && (
        <Button
          icon={hold.paused ? Play : Pause}
          isPending={resume.isPending}
          onPress={() => (hold.paused ? resume.mutate() : setDialog('pause'))}
        >
          {t(hold.paused ? 'Resume' : 'Pause')}
        </Button>
      )}
      <Button onPress={() => setDialog('cancel')}>{t('Cancel hold')}</Button>
    </>
  );
  return (
    <ItemCard title={title} heading={nameOf(hold)} actions={actions}>
      <HoldProgress hold={hold} />
      <Problem error={resume.error ?? borrow.error} />
      {dialog === 'pause' && <PauseDialog hold={hold} onClose={close} />}
      {dialog === 'cancel' && (
        <Confirm
          title={t('Cancel this hold?')}
          confirmLabel={t('Cancel hold')}
          isFinal
          action={cancel}
          onConfirm={() => cancel.mutate()}
          onClose={close}
        >
          <p>{t('You will lose your place in line for “{title}”.', { title: nameOf(hold) })}</p>
        </Confirm>
      )}
    </ItemCard>
  );
}

export function Holds(): ReactElement {
  const { t } = useWording();
  const query = useInfiniteQuery(useSession().trpc.holds.list.infiniteQueryOptions({}, BY_CURSOR));
  const [cancelled, setCancelled] = useState<string>();
  const holds = query.data?.pages.flatMap(({ items }) => items);
  if (!holds) return <Awaiting query={query} />;
  return (
    <div className="stack">
      {cancelled && (
        <Alert tone="success">
          {t('Your hold on “{title}” is cancelled.', { title: cancelled })}
        </Alert>
      )}
      {holds.length > 0 ? (
        <ul className="items">
          {holds.map((hold) => (
            <HoldCard key={hold.id} hold={hold} onCancelled={() => setCancelled(nameOf(hold))} />
          ))}
        </ul>
      ) : (
        <EmptyState icon={Bookmark} title={t('No holds')}>
          <p>{t('When a book is out, place a hold and we will keep the next copy for you.')}</p>
        </EmptyState>
      )}
      <ShowMore query={query} />
    </div>
  );
}
