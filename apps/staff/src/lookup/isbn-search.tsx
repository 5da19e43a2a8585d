import { toIsbn13 } from '@carrel/domain';
import { Alert, BookCover, type Outputs } from '@carrel/ui';
import { skipToken, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement, type ReactNode } from 'react';
import { NOT_LIVE, trpc } from '../api';
import { fromServer, t } from '../i18n';
import { dotted, listOf } from '../shared/format';
import { explain } from '../shared/problems';
import { ScanBox } from '../shared/scan-box';
import './lookup.css';

type LookedUp = Outputs['lookup']['isbn'];
export type FoundRecord = NonNullable<LookedUp['record']>;

interface IsbnSearchProps {
  /** Looked up at once. */
  isbn?: string;
  onScan?: (isbn: string) => void;
  /** What to do with a record. Calling `close` takes it off the screen. */
  actions?: (record: FoundRecord, close: () => void) => ReactNode;
}

function failuresOf({ sources }: LookedUp): ReactNode {
  return sources.map(
    ({ name, failure }) => failure && <p key={name}>{`${name}: ${fromServer(failure)}`}</p>,
  );
}

function NothingFound({ answer }: { answer: LookedUp }): ReactElement {
  const isAnswered = answer.sources.some(({ failure }) => failure === null);
  const otherwise =
    answer.sources.length > 0 ? t('No source could be asked') : t('No source is turned on');
  return (
    <Alert
      tone="warning"
      title={isAnswered ? t('No record of {isbn} was found', { isbn: answer.isbn }) : otherwise}
    >
      {failuresOf(answer)}
      <p>{t('The details can be entered by hand.')}</p>
    </Alert>
  );
}

function Found({
  answer,
  record,
  children,
}: {
  answer: LookedUp;
  record: FoundRecord;
  children: ReactNode;
}): ReactElement {
  const { title, authors, publisher, publicationDate, edition, pages } = record.details;
  const cover = record.cover && `data:${record.cover.mediaType};base64,${record.cover.base64}`;
  const from = answer.sources.filter(({ found }) => found).map(({ name }) => name);
  const length =
    pages !== null && t('{count, plural, one {# page} other {# pages}}', { count: pages });
  return (
    <div className="looked-up">
      <BookCover title={title} author={authors[0]} src={cover} width="4.5rem" />
      <output>
        <strong>{title}</strong>
        <span>{authors.join('; ')}</span>
        <span>{dotted(publisher, publicationDate, edition, length)}</span>
        <small className="muted">
          {dotted(
            t('From {sources}', { sources: listOf(from) }),
            record.callNumber && t('Call number {callNumber}', { callNumber: record.callNumber }),
          )}
        </small>
      </output>
      {children}
      <div className="muted looked-up__failures">{failuresOf(answer)}</div>
    </div>
  );
}

export function IsbnSearch({ isbn: first, onScan, actions }: IsbnSearchProps): ReactElement {
  const [scanned, setScanned] = useState(first);
  const isbn = toIsbn13(scanned ?? '');
  const query = useQuery({
    ...trpc.lookup.isbn.queryOptions(isbn ? { isbn } : skipToken),
    ...NOT_LIVE,
    // Outside services are asked once a scan, and never behind the librarian's back.
    staleTime: Infinity,
    gcTime: 0,
    retry: false,
  });
  const answer = query.isFetching ? undefined : query.data;

  function scan(text: string): void {
    const next = toIsbn13(text);
    if (next && next === isbn) void query.refetch();
    if (next) onScan?.(next);
    setScanned(text);
  }

  return (
    <div className="stack">
      <ScanBox label={t('Scan or type an ISBN')} onScan={scan} />
      {scanned && !isbn && (
        <Alert tone="warning">
          {t('“{scanned}” is not an ISBN. Use the barcode that starts with 978 or 979.', {
            scanned,
          })}
        </Alert>
      )}
      {query.isFetching && <Alert>{t('Looking up {isbn}…', { isbn: isbn ?? '' })}</Alert>}
      {query.error && !query.isFetching && <Alert tone="warning">{explain(query.error)}</Alert>}
      {answer?.record === null && <NothingFound answer={answer} />}
      {answer?.record && (
        <Found answer={answer} record={answer.record}>
          {actions?.(answer.record, () => setScanned(undefined))}
        </Found>
      )}
    </div>
  );
}
