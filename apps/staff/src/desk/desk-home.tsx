import { Badge } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Circle, CircleCheck } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'wouter';
import { client } from '../api';
import { useWorkload } from '../holds/use-workload';
import { hasBranches, isAdmin } from '../shared/library';
import { Section } from '../shared/page';

const SHORTCUTS = {
  F2: 'Go to the scan box',
  F4: 'Change what a scan does',
  F8: 'Clear the top alert',
  F9: 'Print the receipt',
  Esc: 'Finish with the member',
};

async function loadFirstSteps(): Promise<boolean[]> {
  const lists = await Promise.all([
    client.copies.list.query({ limit: 1 }),
    client.members.list.query({ limit: 1 }),
    client.audit.list.query({ limit: 1, type: 'loan.' }),
  ]);
  return lists.map(({ items }) => items.length > 0);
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
    <>
      <Link to="/catalog/new">Add a book</Link> and print its label, or{' '}
      <Link to="/imports">import a catalog</Link>.
    </>,
    <>
      <Link to="/members/new">Register a member</Link>.
    </>,
    <>
      Lend it: scan or type the member here, then the book.
      {isAdmin() && (
        <>
          {' '}
          Or <Link to="/settings/kiosks">add a kiosk</Link>.
        </>
      )}
    </>,
  ];
  return (
    <Section title="Three steps to your first loan">
      <ol className="steps">
        {steps.map((step, index) => (
          <li key={index} data-done={done[index]}>
            {done[index] ? <CircleCheck aria-label="Done" /> : <Circle />}
            <span>{step}</span>
          </li>
        ))}
      </ol>
    </Section>
  );
}

export function ToDo(): ReactElement {
  const work = useWorkload();
  const jobs = [
    { to: '/holds/pull', label: 'Copies to pull for holds', waiting: work?.pulls },
    { to: '/holds/clear', label: 'Copies to clear from the hold shelf', waiting: work?.toClear },
    hasBranches() && { to: '/holds/transits', label: 'Copies in transit', waiting: work?.transits },
    { to: '/holds/conflicts', label: 'Offline conflicts to settle', waiting: work?.conflicts },
  ].filter((job) => job !== false);
  return (
    <Section title="To do">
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
export function DeskHome(): ReactElement {
  return (
    <>
      <FirstSteps />
      <ToDo />
      <ul className="shortcuts" aria-label="Keys">
        {Object.entries(SHORTCUTS).map(([key, purpose]) => (
          <li key={key}>
            <kbd>{key}</kbd> {purpose}
          </li>
        ))}
      </ul>
    </>
  );
}
