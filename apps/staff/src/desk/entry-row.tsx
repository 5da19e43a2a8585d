import { Button } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { BookOpenText, CircleAlert, Coins, Search, User } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'wouter';
import { NOT_LIVE, trpc } from '../api';
import { rich, t } from '../i18n';
import { openDialog } from '../shared/dialogs';
import { clockTime, dateTime, dotted } from '../shared/format';
import { Cover, MemberLink } from '../shared/links';
import { useStore } from '../shared/store';
import { CopyChooser } from './copy-chooser';
import { describeEntry } from './describe';
import { desk } from './desk-state';
import { EntryActions } from './entry-actions';
import type { Entry } from './machine/state';
import { itemName, type Matches } from './machine/tasks';
import { copyChoices } from './machine/transition';
import { once } from './once';
import { engine, unpin } from './scan-queue';
import { serveAtDesk } from './serve-at-desk';

const SETTLED = { ...NOT_LIVE, staleTime: Infinity };

function Borrower({ loanId }: { loanId: string }): ReactNode {
  const loan = useQuery({ ...trpc.loans.get.queryOptions({ loanId }), ...SETTLED }).data;
  if (!loan?.memberId) return null;
  const member = <MemberLink id={loan.memberId} name={loan.memberName} />;
  return <span>{rich('From {member} // who had the copy', { member })}</span>;
}

function Holder({ holdId }: { holdId: string }): ReactNode {
  const hold = useQuery(trpc.holds.get.queryOptions({ holdId })).data;
  if (!hold) return null;
  const member = <MemberLink id={hold.memberId} name={hold.memberName} />;
  return (
    <span>
      {hold.expiresAt
        ? rich('For {member} until {time}', { member, time: dateTime(hold.expiresAt) })
        : rich('For {member}', { member })}
    </span>
  );
}

function Choices({
  members = [],
  titles,
  entryId,
}: Partial<Matches> & { entryId: string }): ReactElement {
  // The question above offers the members, for as long as it is open.
  const isAsked = useStore(desk).doubts.some(({ id }) => id === entryId);
  const choices = [
    ...(isAsked ? [] : members).map(({ id, name, card }) => ({
      id,
      icon: User,
      label: `${name} · ${card}`,
      open: () => {
        unpin(entryId);
        serveAtDesk(id);
      },
    })),
    ...(titles ?? []).map((title) => ({
      id: title.id,
      icon: BookOpenText,
      label: title.title,
      open: () => {
        engine.dispatch({ type: 'title-chosen', entryId });
        openDialog(<CopyChooser title={title} />);
      },
    })),
  ];
  return (
    <div className="row entry__choices">
      {choices.map(({ id, icon, label, open }) => (
        <Button key={id} size="small" icon={icon} onPress={once(open)}>
          {label}
        </Button>
      ))}
    </div>
  );
}

function CopyChoices({ entry }: { entry: Entry }): ReactNode {
  const choices = copyChoices(useStore(desk), entry);
  if (choices.length === 0) return null;
  return (
    <div className="row entry__choices">
      {choices.map(({ item, task }) => (
        <Button
          key={item.copyId}
          size="small"
          icon={BookOpenText}
          onPress={once(() => engine.retry(entry.id, task))}
        >
          {dotted(itemName(item), item.barcode)}
        </Button>
      ))}
    </div>
  );
}

export function EntryRow({ entry }: { entry: Entry }): ReactElement {
  const { id, outcome, needsAction, isUndone, wasOffline, at } = entry;
  const { subject, item, headline, detail, tone } = describeEntry(entry);
  const Icon = { paid: Coins, matches: Search }[outcome.kind as string] ?? CircleAlert;
  const isPassedOver = !needsAction && (outcome.kind === 'isbn' || outcome.kind === 'product');
  return (
    <li
      className="entry"
      data-tone={isUndone || isPassedOver ? 'neutral' : tone}
      data-pinned={needsAction}
    >
      {item ? <Cover title={item.title} width="2.1rem" /> : <Icon />}
      <div className="entry__text">
        <strong>
          {isUndone ? (
            <>
              {t('Undone')} · <s>{headline}</s>
            </>
          ) : (
            headline
          )}
        </strong>
        <p>{item ? <Link to={`/catalog/copies/${item.copyId}`}>{subject}</Link> : subject}</p>
        <small>
          {wasOffline ? (
            <span>{t('Scanned offline {time}', { time: dateTime(at) })}</span>
          ) : (
            !needsAction && <span>{clockTime(at)}</span>
          )}
          {needsAction && outcome.kind === 'left-over' && <span>{dateTime(at)}</span>}
          {item && <span className="code">{item.barcode}</span>}
          {outcome.kind === 'returned' && outcome.loanId && <Borrower loanId={outcome.loanId} />}
          {'next' in outcome && outcome.next.holdId && needsAction && (
            <Holder holdId={outcome.next.holdId} />
          )}
          {detail && <span className="entry__detail">{detail}</span>}
        </small>
        {needsAction && <CopyChoices entry={entry} />}
        {needsAction && 'titles' in outcome && <Choices {...outcome} entryId={id} />}
      </div>
      {!isUndone && <EntryActions entry={entry} />}
    </li>
  );
}
