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
import { desk, MODES, type Mode } from './desk-state';
import { DeskHome } from './desk-home';
import { EntryRow } from './entry-row';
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
  memberName: string | undefined,
  returnedAt: string | undefined,
): string {
  if (mode === 'return') {
    return returnedAt
      ? t('Scan a copy to return it as of {date}', { date: date(returnedAt) })
      : t('Scan a copy to return it');
  }
  if (mode === 'renew') return t('Scan a copy to renew it');
  if (mode === 'look-up') return t('Scan a card or a copy to open it');
  return memberName
    ? t('Scan a copy to lend it to {name}', { name: memberName })
    : t('Scan a card or a copy, or type a name or a title');
}

function Log(): ReactElement {
  const { log, queue } = useStore(desk);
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
          {t('{count, plural, one {# scan} other {# scans}} waiting', { count: queue.length })}
        </p>
      )}
      {settled.length > 0 && (
        <ul className="entries">
          {settled.map((entry) => (
            <EntryRow key={entry.id} entry={entry} />
          ))}
        </ul>
      )}
      {settled.length === 0 && !log.some(({ needsAction }) => needsAction) && (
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
  const { member, visit, log } = useStore(desk);
  const pinned = log.filter(({ needsAction }) => needsAction).length;
  const [text, setText] = useState('');
  const [damaged, setDamaged] = useState(false);
  const suggestions = useSuggestions(text);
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
            label={promptFor(mode, member?.name, returnedAt)}
            isLarge
            onScan={scan}
            focusOn={[mode, visit, returnedAt, damaged, workingBranch().id, pinned].join()}
            typing={{ text, onChange: setText, suggestions }}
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
          <Log />
        </div>
        <div className="desk__side stack">
          {member ? <MemberPanel key={member.id} memberId={member.id} /> : <DeskHome />}
        </div>
      </div>
    </Page>
  );
}
