import { Alert, Button } from '@carrel/ui';
import type { ReactElement, ReactNode } from 'react';
import { client } from '../api';
import { TryLabelHint } from '../barcodes/try-label-hint';
import { OfferAfterImport } from '../first-pins/offers';
import { currentLocale, fromServer, t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { Section } from '../shared/page';
import { Stat } from '../shared/stat';
import { Doubts } from './doubts';
import { ImportActions } from './import-actions';
import { isDraft, isRunning, KINDS, type ImportDetails, type ReadingProps } from './kinds';
import { Progress } from './progress';

const WORDING: Record<ImportDetails['status'], { title: string; lead: string }> = {
  uploaded: { title: t('Not imported yet'), lead: t('Nothing has been saved.') },
  previewing: { title: t('Checking the file'), lead: t('Nothing is being saved.') },
  previewed: { title: t('What importing would do'), lead: t('Nothing has been saved yet.') },
  importing: {
    title: t('Importing'),
    lead: t('You can leave this page. The library stays open meanwhile.'),
  },
  imported: {
    title: t('What was imported'),
    lead: t('For 30 days it can be undone, while its records are unused.'),
  },
  interrupted: {
    title: t('Stopped part of the way'),
    lead: t('What is in stays in. Importing the file again finishes the job.'),
  },
  undoing: { title: t('Undoing'), lead: t('You can leave this page.') },
  undone: {
    title: t('This import was undone'),
    lead: t('What it made is gone, and what it changed is as it was.'),
  },
};

function Figures({ record: { counts, kind } }: { record: ImportDetails }): ReactElement {
  return (
    <dl className="stats">
      <Stat label={KINDS[kind].createdLabel} value={counts.created} />
      {(kind === 'catalog' || kind === 'everything') && (
        <Stat label={t('New copies')} value={counts.copies} />
      )}
      <Stat label={t('Updated // a number of records')} value={counts.updated} />
      <Stat label={t('Unchanged // a number of records')} value={counts.unchanged} />
      <Stat
        label={t('Rejected // a number of records')}
        value={counts.rejected}
        note={counts.rejected > 0 ? t('See Problems, below') : undefined}
        isAlarming
      />
    </dl>
  );
}

/** What the import does besides its rows, such as making a branch. */
function Notes({ record: { description } }: { record: ImportDetails }): ReactNode {
  if (!description?.notes?.length) return null;
  return (
    <Alert tone="info">
      {description.notes.map((note) => (
        <p key={note}>{fromServer(note)}</p>
      ))}
    </Alert>
  );
}

function Failure({ record, previewWith }: ReadingProps): ReactNode {
  const { failure } = record;
  if (!failure || failure.code === 'IMPORT_STOPPED') return null;
  if (failure.code === 'MAPPING_NEEDED') {
    return (
      <Alert tone="warning" title={t('Say which column is which, below')}>
        {fromServer(failure.message)}
      </Alert>
    );
  }
  if (failure.code !== 'DATE_ORDER_NEEDED')
    return <Alert tone="danger">{fromServer(failure.message)}</Alert>;
  return (
    <Alert tone="warning" title={t('What does 03/04 mean in this file?')}>
      <div className="stack">
        <p>{fromServer(failure.message)}</p>
        <div className="row">
          <Button onPress={() => previewWith({ dateOrder: 'day-first' })}>
            {t('3 April: day first')}
          </Button>
          <Button onPress={() => previewWith({ dateOrder: 'month-first' })}>
            {t('March 4: month first')}
          </Button>
        </div>
      </div>
    </Alert>
  );
}

function progressOf({ status, percent, counts, description }: ImportDetails): string {
  if (status === 'undoing')
    return (percent / 100).toLocaleString(currentLocale(), { style: 'percent' });
  const count = counts.read;
  return description?.columns.length
    ? t('{count, plural, one {# row} other {# rows}} read', { count })
    : t('{count, plural, one {# record} other {# records}} read', { count });
}

/** New numbers came with labels of their own, and rejected rows may spell theirs another way. */
function mayHaveLabels({ kind, status, counts }: ImportDetails): boolean {
  if (kind === 'catalog') return status === 'imported' && counts.copies > 0;
  if (kind === 'members') return status === 'imported' && counts.created > 0;
  return kind === 'loans' && status === 'previewed' && counts.rejected > counts.created;
}

/** Where an import stands, and what can be done next. */
export function Outcome({ record, previewWith }: ReadingProps): ReactElement {
  const { id: importId, status, percent } = record;
  const hasFigures = status !== 'uploaded' && status !== 'undoing' && status !== 'undone';
  const bringsMembers = record.kind === 'members' || record.kind === 'everything';
  const stop = (
    <ActionButton run={() => client.imports.stop.mutate({ importId })}>{t('Stop')}</ActionButton>
  );
  return (
    <Section
      {...WORDING[status]}
      actions={isRunning(record) ? stop : <ImportActions record={record} />}
    >
      <Failure record={record} previewWith={previewWith} />
      {isDraft(record) && !record.hasFile && (
        <Alert tone="warning">{t('The uploaded file is no longer kept. Upload it again.')}</Alert>
      )}
      {isRunning(record) && <Progress label={progressOf(record)} percent={percent} />}
      {hasFigures && <Figures record={record} />}
      {hasFigures && !isRunning(record) && <Notes record={record} />}
      {mayHaveLabels(record) && <TryLabelHint />}
      {status === 'imported' && bringsMembers && <OfferAfterImport />}
      {status === 'previewed' && <Doubts record={record} previewWith={previewWith} />}
    </Section>
  );
}
