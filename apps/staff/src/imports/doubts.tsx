import { Alert, Button } from '@carrel/ui';
import type { ReactNode } from 'react';
import { t } from '../i18n';
import { dotted, listOf } from '../shared/format';
import { isLeftOut, type ReadingProps } from './kinds';

const MOST_NAMED = 12;

function named(texts: string[]): string {
  const shown = texts.slice(0, MOST_NAMED).map((text) => t('“{text}”', { text }));
  const count = texts.length - shown.length;
  const more = count > 0 ? [t('{count, number} more', { count })] : [];
  return listOf([...shown, ...more]);
}

function BarcodeDoubt({ record, previewWith }: ReadingProps): ReactNode {
  const { kind, counts, options, description } = record;
  const { header, examples = [] } =
    description?.columns.find(({ mayBeBarcodes }) => mayBeBarcodes) ?? {};
  if (header === undefined) {
    const lacksCopies = kind === 'catalog' && counts.created > 0 && counts.copies === 0;
    if (!lacksCopies || options.makeCopies) return null;
    return (
      <Alert tone="warning" title={t('The file has no barcodes, so nothing in it could be lent')}>
        <div className="row">
          <span>{t('Prices, call numbers and statuses are kept only on copies.')}</span>
          <Button onPress={() => previewWith({ makeCopies: true })}>
            {t('Make copies with new barcodes')}
          </Button>
        </div>
      </Alert>
    );
  }
  const choose = (field: string | null): void =>
    previewWith({ columns: { ...options.columns, [header]: field } });
  return (
    <Alert tone="warning" title={t('Does “{header}” hold the barcodes?', { header })}>
      <div className="row">
        <span>{dotted(...examples)}</span>
        <Button onPress={() => choose('barcodes')}>{t('Yes, they are on the books')}</Button>
        <Button onPress={() => choose(null)}>{t('No, leave it out')}</Button>
      </div>
    </Alert>
  );
}

/** What to look at before importing. It stands by the button, so that nobody scrolls past it. */
export function Doubts({ record, previewWith }: ReadingProps): ReactNode {
  const { columns = [], words = [] } = record.description ?? {};
  const leftOut = columns.filter(isLeftOut).map(({ header }) => header);
  const guessed = columns.filter(({ isGuess }) => isGuess).map(({ header }) => header);
  const unknown = words.filter(({ meaning }) => meaning === null).map(({ word }) => word);
  return (
    <>
      <BarcodeDoubt record={record} previewWith={previewWith} />
      {leftOut.length + guessed.length + unknown.length > 0 && (
        <Alert tone="warning" title={t('Check these below before you import')}>
          <ul className="import-doubts">
            {leftOut.length > 0 && (
              <li>{t('Columns left out: {names}', { names: named(leftOut) })}</li>
            )}
            {guessed.length > 0 && (
              <li>{t('Columns guessed: {names}', { names: named(guessed) })}</li>
            )}
            {unknown.length > 0 && (
              <li>{t('Words not understood: {names}', { names: named(unknown) })}</li>
            )}
          </ul>
        </Alert>
      )}
    </>
  );
}
