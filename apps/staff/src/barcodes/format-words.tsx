import { labelsOf, type Check, type LabelFormat } from '@carrel/domain';
import type { ReactElement } from 'react';
import { rich, t } from '../i18n';

const HEADINGS: Record<LabelFormat['of'], Record<LabelFormat['longer'], string>> = {
  copy: {
    label: t('A book’s label has more than its record'),
    record: t('A book’s record has more than its label'),
  },
  card: {
    label: t('A card has more than its record'),
    record: t('A card’s record has more than the card'),
  },
};

const CHECK_WORDS: Record<Check, string> = {
  mod10: t('It ends with a check digit (library mod 10).'),
  mod10_3_1: t('It ends with a check digit (mod 10, as in ITF and EAN).'),
  mod11: t('It ends with a check digit (mod 11).'),
  mod11_2_7: t('It ends with a check digit (mod 11, with weights 2 to 7).'),
  mod16: t('It ends with a check character (Codabar mod 16).'),
  mod43: t('It ends with a check character (Code 39 mod 43).'),
};

function sentencesOf({ prefix, letters, width, check }: LabelFormat): string[] {
  const start = prefix + letters;
  return [
    start !== '' && t('It starts with {start}.', { start }),
    width !== null &&
      t('Zeros fill the number out to {width, plural, one {# place} other {# places}}.', { width }),
    check !== null && CHECK_WORDS[check],
  ].filter((sentence) => sentence !== false);
}

/** A made-up number, as the record and the label would have it. */
function exampleOf(format: LabelFormat): { record: string; label: string } {
  const short = format.letters + '1234'.slice(0, format.width ?? undefined);
  const [long = short] = labelsOf([{ ...format, longer: 'label' }], short);
  return format.longer === 'label'
    ? { record: short, label: long }
    : { record: long, label: short };
}

export function FormatWords({ format }: { format: LabelFormat }): ReactElement {
  const { record, label } = exampleOf(format);
  return (
    <div className="format-words">
      <strong>{HEADINGS[format.of][format.longer]}</strong>
      <p>{sentencesOf(format).join(' ')}</p>
      <p className="muted">
        {rich('For example, a scan of {scan} finds {record}.', {
          scan: <span className="code">{label}</span>,
          record: <span className="code">{record}</span>,
        })}
      </p>
    </div>
  );
}
