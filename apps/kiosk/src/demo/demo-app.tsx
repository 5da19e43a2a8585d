import '../styles/account.css';
import '../styles/demo.css';
import {
  Alert,
  Barcode,
  BookCover,
  Button,
  buttonClass,
  createApi,
  Dialog,
  type Outputs,
} from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Printer } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { Button as PlainButton } from 'react-aria-components';
import { LibraryCard } from '../account/library-card';
import { STATUS_NAMES } from '../catalog/status-names';
import { useWording } from '../shell/display';
import { LibraryProvider, useLibrary } from '../shell/library';
import { Awaiting } from '../shell/outcome';

type Samples = Outputs['demo']['info'];

const api = createApi({ app: 'patron' });

function Label({ title, authors, barcode }: Samples['labels'][number]): ReactElement {
  return (
    <span className="book-label card">
      <BookCover title={title} author={authors[0]} />
      <strong>{title}</strong>
      <span className="book-label__code">
        <Barcode value={barcode} height="4rem" />
        {barcode}
      </span>
    </span>
  );
}

/** A camera that sees the whole page would scan all of it, so each can be shown alone. */
function Enlargeable({ name, children }: { name: string; children: ReactNode }): ReactElement {
  const { t } = useWording();
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <PlainButton className="enlargeable" onPress={() => setIsOpen(true)}>
        {children}
      </PlainButton>
      {isOpen && (
        <Dialog title={name} closeLabel={t('Close')} isDismissable onClose={() => setIsOpen(false)}>
          {children}
        </Dialog>
      )}
    </>
  );
}

function Sheet({ samples }: { samples: Samples }): ReactElement {
  const { t, fromServer } = useWording();
  return (
    <>
      <h2>{t('Library cards')}</h2>
      <ul className="demo__grid">
        {samples.members.map(({ card, name, pin, note }) => (
          <li key={card}>
            <Enlargeable name={name}>
              <LibraryCard name={name} card={card} />
            </Enlargeable>
            <p>
              <strong>{`${t('PIN')} ${pin}`}</strong> <span>{fromServer(note)}</span>
            </p>
          </li>
        ))}
      </ul>
      <h2>{t('Book labels')}</h2>
      <ul className="demo__grid">
        {samples.labels.map((label) => (
          <li key={label.barcode}>
            <Enlargeable name={label.title}>
              <Label {...label} />
            </Enlargeable>
            <p>{t(STATUS_NAMES[label.status])}</p>
          </li>
        ))}
      </ul>
    </>
  );
}

function DemoPage(): ReactElement {
  const { t } = useWording();
  const { demo } = useLibrary();
  const query = useQuery(
    api.trpc.demo.info.queryOptions(undefined, { enabled: demo }),
    api.queryClient,
  );
  const content = query.data ? <Sheet samples={query.data} /> : <Awaiting query={query} />;
  return (
    <main className="demo stack">
      <h1>{t('Sample cards and labels')}</h1>
      {demo && (
        <p className="muted">
          {t(
            'Open the kiosk on one screen and hold these up to its camera: on paper, or on a ' +
              'phone, where a tap shows one alone. With no camera, tap the same cards and books ' +
              'on the kiosk itself. The people are made up.',
          )}
        </p>
      )}
      <div className="row demo__links">
        <a className={buttonClass({ variant: 'primary' })} href="/kiosk">
          {t('Open the kiosk')}
        </a>
        <a className={buttonClass()} href="/">
          {t('Catalog')}
        </a>
        <a className={buttonClass()} href="/staff/">
          {t('Staff app')}
        </a>
        <Button icon={Printer} onPress={() => window.print()}>
          {t('Print this page')}
        </Button>
      </div>
      {demo ? content : <Alert>{t('This page is only for the sample library.')}</Alert>}
    </main>
  );
}

export function DemoApp(): ReactElement {
  const [choices, setChoices] = useState({});
  return (
    <LibraryProvider
      api={api}
      choices={choices}
      onChoose={setChoices}
      locales={navigator.languages}
    >
      <DemoPage />
    </LibraryProvider>
  );
}
