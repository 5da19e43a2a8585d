import { Checkbox, EmptyState } from '@carrel/ui';
import { LoaderCircle, ScanBarcode } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Link, useLocation, useParams } from 'wouter';
import { t } from '../i18n';
import { date, isDate } from '../shared/format';
import { today, workingBranch } from '../shared/library';
import { Page } from '../shared/page';
import { ScanBox } from '../shared/scan-box';
import { useStore } from '../shared/store';
import { useUrlState } from '../shared/url-state';
import { useShortcut } from '../shared/use-shortcut';
import { BookDropDate } from './book-drop-date';
import { memberName } from './describe';
import { desk, link } from './desk-state';
import { DeskHome } from './desk-home';
import { EntryRow } from './entry-row';
import { KeptScans } from './kept-scans';
import { ambiguous, type DeskState } from './machine/state';
import { MODES, type Mode } from './machine/tasks';
import { MemberPanel } from './member-panel';
import { NeedsAction } from './needs-action';
import { enqueue } from './scan-queue';
import { useSuggestions } from './use-suggestions';

const MODE_LABELS: Record<Mode, string> = {
  auto: t('Lend and return'),
  return: t('Return only'),
  renew: t('Renew'),
  'look-up': t('Look up // what a scan does'),
};

function pathOf(mode: Mode): string {
  return mode === 'auto' ? '/desk' : `/desk/${mode}`;
}

function promptFor(
  mode: Mode,
  { member, doubts, held }: DeskState,
  isOffline: boolean,
  returnedAt: string | undefined,
): string {
  if (mode === 'return') {
    return returnedAt
      ? t('Scan a copy to return it as of {date}', { date: date(returnedAt) })
      : t('Scan a copy to return it');
  }
  if (mode === 'renew') return t('Scan a copy to renew it');
  if (mode === 'look-up') return t('Scan a card or a copy to open it');
  if (held.length > 0) return t('Choose who is borrowing, or scan the next card');
  if (doubts.length > 0) return t('Scan the card of whoever is borrowing');
  if (member) return t('Scan a copy to lend it to {name}', { name: memberName(member) });
  return isOffline
    ? t('Scan a card or a copy')
    : t('Scan a card or a copy, or type a name or a title');
}

function Log(): ReactElement {
  const state = useStore(desk);
  const { log, queue, held } = state;
  const { kept } = useStore(link);
  const isUnused = log.length + queue.length + held.length + kept.length === 0;
  const settled = log.filter(
    ({ needsAction, outcome }) => !needsAction && outcome.kind !== 'matches',
  );
  return (
    <section
      className="desk__log"
      aria-label={t('Scans')}
      aria-live="polite"
      aria-relevant="additions"
    >
      {queue.length > 0 && (
        <p className="desk__waiting">
          <LoaderCircle className="ui-spinner" />{' '}
          {ambiguous(state)
            ? t('{count, plural, one {# scan} other {# scans}} not done until you answer', {
                count: queue.length,
              })
            : t('{count, plural, one {# scan} other {# scans}} waiting', { count: queue.length })}
        </p>
      )}
      {settled.length > 0 && (
        <ul className="entries">
          {settled.map((entry) => (
            <EntryRow key={entry.id} entry={entry} />
          ))}
        </ul>
      )}
      {isUnused && (
        <EmptyState icon={ScanBarcode} title={t('Ready for the first scan')}>
          <p>{t('To lend, scan a card and then the copies. To return, just scan the copies.')}</p>
        </EmptyState>
      )}
    </section>
  );
}

export function DeskPage(): ReactElement {
  const [, navigate] = useLocation();
  const url = useUrlState();
  const named = useParams().mode;
  const mode = MODES.find((each) => each === named) ?? 'auto';
  const state = useStore(desk);
  const { member, visit } = state;
  const isOffline = useStore(link).status === 'offline';
  const unanswered = [
    state.log.filter(({ needsAction }) => needsAction).length,
    state.doubts.length,
    ambiguous(state)?.id,
  ];
  const [text, setText] = useState('');
  const [damaged, setDamaged] = useState(false);
  const suggested = useSuggestions(isOffline ? '' : text);
  const backdate = url.get('on');
  const returnedAt =
    mode === 'return' && backdate && isDate(backdate) && backdate < today() ? backdate : undefined;

  function scan(scanned: string): void {
    enqueue({
      kind: 'scan',
      text: scanned,
      mode,
      handIn: mode === 'return' ? { returnedAt, damaged } : undefined,
    });
    setDamaged(false);
  }

  // not translated: the name of a key in keyboard events
  useShortcut('Escape', () => enqueue({ kind: 'serve', memberId: null }));
  useShortcut('F4', () => navigate(pathOf(MODES[MODES.indexOf(mode) + 1] ?? 'auto')));

  const modes = (
    <nav className="segments" aria-label={t('What a scan does')}>
      {MODES.map((each) => (
        <Link key={each} to={pathOf(each)} aria-current={each === mode ? 'page' : undefined}>
          {MODE_LABELS[each]}
        </Link>
      ))}
    </nav>
  );
  return (
    <Page title={t('Desk')} actions={modes}>
      <div className="desk" data-mode={mode}>
        <div className="desk__box stack">
          <ScanBox
            label={promptFor(mode, state, isOffline, returnedAt)}
            isLarge
            onScan={scan}
            focusOn={[mode, visit, returnedAt, damaged, workingBranch().id, ...unanswered].join()}
            typing={{ text, onChange: setText, ...suggested }}
          />
          {mode === 'return' && (
            <div className="row desk__book-drop" data-backdated={Boolean(returnedAt)}>
              <BookDropDate value={returnedAt} onChange={(on) => url.set({ on })} />
              <Checkbox isSelected={damaged} onChange={setDamaged}>
                {t('The next copy is damaged')}
              </Checkbox>
            </div>
          )}
        </div>
        <div className="desk__scans stack">
          <NeedsAction />
          <KeptScans />
          <Log />
        </div>
        <div className="desk__side stack">
          {member ? (
            <MemberPanel key={visit} member={member} />
          ) : (
            <DeskHome isOffline={isOffline} />
          )}
        </div>
      </div>
    </Page>
  );
}
