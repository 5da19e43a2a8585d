import { withIssue } from '@carrel/domain';
import { Alert, Button } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Hand } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { useWording } from '../../shell/display';
import { useKiosk } from '../visit/context';
import { isRefused } from '../visit/machine/scans';
import type { Book, Scan } from '../visit/machine/state';
import { nameOf } from './scan-results';

const LEFT_OVER_MS = 15_000;
const LINES_SHOWN = 4;

function BookName({ book }: { book: Book }): ReactElement {
  const wording = useWording();
  const { visit, isOnline } = useKiosk();
  const { trpc, queryClient } = visit.api;
  const enabled = isOnline && !book.title;
  const { data } = useQuery(
    trpc.circulation.recognize.queryOptions({ text: book.barcode }, { enabled }),
    queryClient,
  );
  const named = data?.kind === 'copy' ? { ...book, ...data } : book;
  return <li>{withIssue(nameOf(named, wording), named.issue ?? null)}</li>;
}

export function BookNames({ books }: { books: Book[] }): ReactElement {
  return (
    // A long list scrolls, which a keyboard must be able to do too.
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex
    <ul className="book-names" tabIndex={books.length > LINES_SHOWN ? 0 : undefined}>
      {books.map((book, index) => (
        <BookName key={index} book={book} />
      ))}
    </ul>
  );
}

function useHandInWords(scans: Scan[]): string {
  const { t } = useWording();
  const count = scans.length;
  if (scans.some(({ kind }) => kind === 'checkin')) {
    return t(
      '{count, plural, one {This did not go through. Please hand it in at the desk.} other {These did not go through. Please hand them in at the desk.}}',
      { count },
    );
  }
  return t(
    '{count, plural, one {This was not borrowed. Please hand it in at the desk.} other {These were not borrowed. Please hand them in at the desk.}}',
    { count },
  );
}

/** What was refused in this visit, for whoever is about to leave. */
export function HandIn({ except }: { except?: string }): ReactElement | null {
  const { scans } = useKiosk();
  const refusals = scans.filter((scan) => isRefused(scan) && scan.barcode !== except).toReversed();
  const words = useHandInWords(refusals);
  if (refusals.length === 0) return null;
  return (
    <Alert tone="danger" icon={Hand} title={words}>
      <BookNames books={refusals} />
    </Alert>
  );
}

/** The same for a visit that ended without Finish, as when a family shows card after card. */
export function LeftOver(): ReactElement | null {
  const { t } = useWording();
  const { visit, leftOver } = useKiosk();
  const words = useHandInWords(leftOver);
  const count = leftOver.length;
  useEffect(() => {
    if (count === 0) return;
    const timer = setTimeout(() => visit.dismissLeftOver(), LEFT_OVER_MS);
    return () => clearTimeout(timer);
  }, [visit, count]);
  if (count === 0) return null;
  return (
    <div className="left-over">
      <Alert
        tone="warning"
        icon={Hand}
        title={t('From the visit before: {refusal}', { refusal: words })}
        action={<Button onPress={() => visit.dismissLeftOver()}>{t('OK')}</Button>}
      >
        <BookNames books={leftOver} />
      </Alert>
    </div>
  );
}
