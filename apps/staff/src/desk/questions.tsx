import { Button } from '@carrel/ui';
import { User, UserPlus } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../i18n';
import { dotted } from '../shared/format';
import { go } from '../shared/go';
import { Cover } from '../shared/links';
import { useStore } from '../shared/store';
import { withQuery } from '../shared/url-state';
import { copyName, memberName } from './describe';
import { desk, link } from './desk-state';
import {
  ambiguous,
  doubtAsked,
  unknownCard,
  type DeskState,
  type Doubt,
  type Held,
} from './machine/state';
import { isKnown, isSameMember, type Served, type Waiting } from './machine/tasks';
import type { Answer } from './machine/transition';
import { once } from './once';
import { engine } from './scan-queue';

function reasonFor({ kind, text, candidates = [] }: Doubt, member: Served | null): string {
  const name = member ? memberName(member) : '';
  if (kind === 'idle')
    return t('Nothing was scanned for a while, so {name} may have left.', { name });
  if (kind === 'turned-away') return t('Someone else may have come since {name}.', { name });
  if (kind === 'replaced-card')
    return t('Card {card} was replaced. Check who is holding it.', { card: text ?? '' });
  if (candidates.length > 0) return t('“{text}” does not settle who it is.', { text: text ?? '' });
  return text
    ? t('“{text}” may be someone’s card or name.', { text })
    : t('It is not known who is at the desk.');
}

function HeldCopies({ held }: { held: Held[] }): ReactElement {
  return (
    <ul aria-label={t('Not lent yet')}>
      {held.map(({ id, item }) => (
        <li key={id}>
          {isKnown(item) && <Cover title={item.title} width="1.6rem" />}
          <strong>{copyName(item)}</strong>
          {isKnown(item) && <span className="code muted">{item.barcode}</span>}
        </li>
      ))}
    </ul>
  );
}

function Whose(state: DeskState): ReactNode {
  const { member, doubts, held } = state;
  const isOnline = useStore(link).status === 'online';
  const last = doubts.at(-1);
  const doubt = doubtAsked(state);
  if (!last || !doubt) return null;
  const { candidates = [] } = doubt;
  const count = held.length;
  if (count === 0 && (candidates.length === 0 || doubt.kind === 'turned-away')) return null;
  const choose = (answer: Answer): ReturnType<typeof once> =>
    once(() => engine.answer(last.id, answer));
  return (
    <div className="question">
      <h2>
        {count === 0
          ? t('Who is borrowing?')
          : t('{count, plural, one {Whose is this copy?} other {Whose are these # copies?}}', {
              count,
            })}
      </h2>
      {count > 0 && <HeldCopies held={held} />}
      <p>
        {reasonFor(doubt, member)}{' '}
        {count === 0
          ? t('Nothing is lent until you scan their card or choose.')
          : t(
              'Choose who is borrowing. Anyone else’s card starts a new visit, and lends none of this.',
            )}
      </p>
      <div className="row">
        {candidates
          .filter((person) => !isSameMember(person, member))
          .map((person) => (
            <Button key={person.id} icon={User} onPress={choose(person)}>
              {dotted(person.name, person.card)}
            </Button>
          ))}
        {member && (
          <Button icon={User} onPress={choose(member)}>
            {t('Still {name}', { name: memberName(member) })}
          </Button>
        )}
        {isOnline && (
          <Button
            icon={UserPlus}
            onPress={() => go(withQuery('/members/new', { card: unknownCard(state, doubt) }))}
          >
            {t('Someone new')}
          </Button>
        )}
        {count > 0 && (
          <Button variant="quiet" onPress={choose('return')}>
            {t('{count, plural, one {It is a return} other {They are returns}}', { count })}
          </Button>
        )}
        <Button variant="quiet" onPress={choose('nobody')}>
          {t('Lend nothing')}
        </Button>
      </div>
    </div>
  );
}

function CardOrCopy({ waiting: { id, task, found } }: { waiting: Waiting }): ReactNode {
  if (task.kind !== 'scan' || found?.kind !== 'either') return null;
  const { card, copy, isGuess } = found;
  const choose = (as: 'card' | 'copy' | 'neither'): ReturnType<typeof once> =>
    once(() => engine.dispatch({ type: 'told-apart', id, as }));
  return (
    <div className="question">
      <h2>{t('Is {number} a card or a copy?', { number: task.text })}</h2>
      <p>
        {isGuess
          ? t('Offline, the desk cannot tell.')
          : t('A card and a copy both have this number.')}{' '}
        {t('Later scans wait for your answer.')}
      </p>
      <div className="row">
        <Button onPress={choose('card')}>{dotted(t('A card'), card.member.name)}</Button>
        <Button onPress={choose('copy')}>
          {dotted(t('A copy'), !isGuess && copyName(copy.item))}
        </Button>
        <Button variant="quiet" onPress={choose('neither')}>
          {t('Neither')}
        </Button>
      </div>
    </div>
  );
}

/** What the desk must be told before it lends. */
export function Questions(): ReactElement {
  const state = useStore(desk);
  const waiting = ambiguous(state);
  return (
    <>
      {waiting && <CardOrCopy waiting={waiting} />}
      <Whose {...state} />
    </>
  );
}
