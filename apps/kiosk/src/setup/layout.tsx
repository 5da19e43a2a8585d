import '../styles/setup.css';
import { phrase } from '@carrel/domain';
import type { Api } from '@carrel/ui';
import { QueryClientProvider } from '@tanstack/react-query';
import { Circle, CircleCheck, CircleDot, CircleMinus } from 'lucide-react';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useWording } from '../shell/display';
import { LibraryBrand, LibraryProvider, useLibrary } from '../shell/library';

export const STEPS = ['trust', 'camera', 'label', 'offline', 'pair'] as const;
export type Step = (typeof STEPS)[number];
export type Outcomes = Partial<Record<Step, 'done' | 'skipped'>>;

const MARKS = { done: CircleCheck, skipped: CircleMinus, current: CircleDot, waiting: Circle };

const STEP_NAMES: Record<Step, string> = {
  trust: phrase('Trusts the library'),
  camera: phrase('Has a camera'),
  label: phrase('Reads a label'),
  offline: phrase('Works offline'),
  pair: phrase('Paired'),
};

const STATE_NAMES: Record<keyof typeof MARKS, string> = {
  done: phrase('done // of a check'),
  skipped: phrase('skipped // of a check'),
  current: phrase('being checked'),
  waiting: phrase('still to do'),
};

export function currentStep(outcomes: Outcomes): Step | undefined {
  return STEPS.find((step) => !outcomes[step]);
}

function Checklist({ outcomes }: { outcomes: Outcomes }): ReactElement {
  const { t } = useWording();
  const current = currentStep(outcomes);
  return (
    <ol className="setup__checks" aria-live="polite">
      {STEPS.map((step) => {
        const state = outcomes[step] ?? (step === current ? 'current' : 'waiting');
        const Mark = MARKS[state];
        return (
          <li key={step} data-state={state}>
            <Mark />
            {t(STEP_NAMES[step])}
            <span className={state === 'skipped' ? 'muted' : 'visually-hidden'}>
              {t(STATE_NAMES[state])}
            </span>
          </li>
        );
      })}
    </ol>
  );
}

interface LayoutProps {
  title: string;
  /** Left out for a device that is not to be a kiosk. */
  outcomes?: Outcomes;
  children: ReactNode;
}

export function Layout({ title, outcomes, children }: LayoutProps): ReactElement {
  const { name } = useLibrary();
  useEffect(() => {
    document.title = `${title} · ${name}`;
  }, [title, name]);
  return (
    <div className="setup">
      <header>
        <LibraryBrand />
      </header>
      <main>
        <div className="stack setup__side">
          <h1>{title}</h1>
          {outcomes && <Checklist outcomes={outcomes} />}
        </div>
        <section className="card stack">{children}</section>
      </main>
    </div>
  );
}

/** In the language of whoever is holding the device. */
export function SetupProvider({ api, children }: { api: Api; children: ReactNode }): ReactElement {
  const [choices, setChoices] = useState({});
  return (
    <QueryClientProvider client={api.queryClient}>
      <LibraryProvider
        api={api}
        choices={choices}
        onChoose={setChoices}
        locales={navigator.languages}
      >
        {children}
      </LibraryProvider>
    </QueryClientProvider>
  );
}
