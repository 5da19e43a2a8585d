import { Button, TextField } from '@carrel/ui';
import { useState, type FormEvent, type ReactElement, type ReactNode } from 'react';
import { client } from '../api';
import { rich, t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { explain } from '../shared/problems';
import { HolderLine, keyOf, type Holder } from './holder-line';

interface WhichRecordProps {
  label: string;
  /** Null when the label finds a record, and staff say that it is the wrong one. */
  proposals: Holder[] | null;
  onChoose: (holder: Holder) => Promise<void>;
}

function question(label: string, proposals: Holder[] | null): ReactNode {
  const scan = <strong className="code">{label}</strong>;
  if (proposals === null) return rich('Which book or card has the label {scan}?', { scan });
  return proposals.length > 0
    ? rich('{scan} finds nothing yet. Which book or card is in your hand?', { scan })
    : rich('{scan} finds nothing, and no record has a number like it.', { scan });
}

/** Asks which record a label belongs to: one that Carrel proposes, or one found by its number. */
export function WhichRecord({ label, proposals, onChoose }: WhichRecordProps): ReactElement {
  const [offered, setOffered] = useState(proposals ?? []);
  const [number, setNumber] = useState('');
  const [error, setError] = useState<string>();

  async function find(event: FormEvent): Promise<void> {
    event.preventDefault();
    try {
      const reading = await client.barcodes.read.query({ label, number });
      if (reading.proposals.length > 0) setOffered(reading.proposals);
      else setError(t('No copy or card has this number. Look it up by title or name.'));
    } catch (failure) {
      setError(explain(failure));
    }
  }

  return (
    <div className="stack">
      <p aria-live="polite">{question(label, proposals)}</p>
      {offered.length > 0 && (
        <ul className="rows">
          {offered.map((holder) => (
            <li key={keyOf(holder)}>
              <HolderLine holder={holder} />
              <ActionButton
                size="small"
                aria-label={t('This one: {name}', { name: holder.name })}
                run={() => onChoose(holder)}
              >
                {t('This one')}
              </ActionButton>
            </li>
          ))}
        </ul>
      )}
      <form className="record-number" onSubmit={(event) => void find(event)}>
        <TextField
          label={
            offered.length > 0
              ? t('Or type the number that its record has')
              : t('Type the number that its record has')
          }
          autoComplete="off"
          value={number}
          error={error}
          onChange={(text) => {
            setNumber(text);
            setError(undefined);
          }}
        />
        <Button type="submit" isDisabled={number.trim() === ''}>
          {t('Find the record')}
        </Button>
      </form>
    </div>
  );
}
