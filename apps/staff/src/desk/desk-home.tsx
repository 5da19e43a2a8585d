import { Badge } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Circle, CircleCheck } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'wouter';
import { client } from '../api';
import { TryLabelHint } from '../barcodes/try-label-hint';
import { useWorkload } from '../holds/use-workload';
import { rich, t } from '../i18n';
import { hasBranches, isAdmin } from '../shared/library';
import { Section } from '../shared/page';

const SHORTCUTS = {
  F2: t('Go to the scan box'),
  F4: t('Change what a scan does'),
  F8: t('Clear the top alert'),
  F9: t('Print the receipt'),
  // not translated: the key is named as it is printed on the keyboard
  Esc: t('Finish with the member'),
};

async function loadFirstSteps(): Promise<boolean[]> {
  const lists = await Promise.all([
    client.copies.list.query({ limit: 1 }),
    client.members.list.query({ limit: 1 }),
    client.audit.list.query({ limit: 1, type: 'loan.' }),
  ]);
  return lists.map(({ items }) => items.length > 0);
}

function linkTo(path: string): (text: ReactNode) => ReactElement {
  return (text) => <Link to={path}>{text}</Link>;
}

/** Shown until the library has a copy, a member and a loan. */
function FirstSteps(): ReactNode {
  const { data: done } = useQuery({
    queryKey: ['first-steps'],
    queryFn: loadFirstSteps,
    staleTime: ({ state }) => (state.data?.every(Boolean) ? 'static' : 0),
  });
  if (!done || done.every(Boolean)) return null;
  const steps = [
    rich('<add>Add a book</add> and print its label, or <import>import a catalog</import>.', {
      add: linkTo('/catalog/new'),
      import: linkTo('/imports'),
    }),
    rich('<link>Register a member</link>.', { link: linkTo('/members/new') }),
    <>
      {t('Lend it: scan or type the member here, then the book.')}
      {isAdmin() && (
        <> {rich('Or <link>add a kiosk</link>.', { link: linkTo('/settings/kiosks') })}</>
      )}
    </>,
  ];
  return (
    <Section title={t('Three steps to your first loan')}>
      <ol className="steps">
        {steps.map((step, index) => (
          <li key={index} data-done={done[index]}>
            {done[index] ? <CircleCheck aria-label={t('Done // of a step')} /> : <Circle />}
            <span>{step}</span>
          </li>
        ))}
      </ol>
      {done[0] && <TryLabelHint />}
    </Section>
  );
}

export function ToDo(): ReactElement {
  const work = useWorkload();
  const jobs = [
    { to: '/holds/pull', label: t('Copies to pull for holds'), waiting: work?.pulls },
    { to: '/holds/clear', label: t('Copies to clear from the hold shelf'), waiting: work?.toClear },
    hasBranches() && {
      to: '/holds/transits',
      label: t('Copies in transit'),
      waiting: work?.transits,
    },
    { to: '/holds/conflicts', label: t('Offline conflicts to settle'), waiting: work?.conflicts },
  ].filter((job) => job !== false);
  return (
    <Section title={t('To do')}>
      <ul className="rows">
        {jobs.map(({ to, label, waiting }) => (
          <li key={to}>
            <Link to={to}>{label}</Link>
            <Badge tone={waiting ? 'warning' : 'neutral'}>{waiting ?? '…'}</Badge>
          </li>
        ))}
      </ul>
    </Section>
  );
}

/** What is beside the scan box while no member is. */
export function DeskHome({ isOffline }: { isOffline: boolean }): ReactElement {
  return (
    <>
      {!isOffline && <FirstSteps />}
      {!isOffline && <ToDo />}
      <ul className="shortcuts" aria-label={t('Keys // of the keyboard')}>
        {Object.entries(SHORTCUTS).map(([key, purpose]) => (
          <li key={key}>
            <kbd>{key}</kbd> {purpose}
          </li>
        ))}
      </ul>
    </>
  );
}
