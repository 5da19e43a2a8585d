import { Button, Dialog, RadioGroup, Select, TextField } from '@carrel/ui';
import { Plus } from 'lucide-react';
import { useState, type FormEvent, type ReactElement } from 'react';
import { useWording } from '../../shell/display';
import { FIELD_NAMES } from './filter-names';
import { FIELDS, type Criterion, type Search } from './search-state';

const MOST_LINES = 10;
const FIRST_LINES: Criterion[] = [
  { field: 'title', text: '' },
  { field: 'author', text: '' },
  { field: 'subject', text: '' },
];

interface AdvancedProps {
  search: Search;
  onChange: (change: Search) => void;
  onClose: () => void;
}

export default function AdvancedDialog({ search, onChange, onClose }: AdvancedProps): ReactElement {
  const { t } = useWording();
  const [lines, setLines] = useState(search.criteria?.length ? search.criteria : FIRST_LINES);
  const [match, setMatch] = useState(search.matchAny ? 'any' : 'all');
  const fields = FIELDS.map((value) => ({ value, label: t(FIELD_NAMES[value]) }));
  const matches = (['all', 'any'] as const).map((value) => ({
    value,
    label: t(value === 'all' ? 'All of these' : 'Any of these'),
  }));

  function submit(event: FormEvent): void {
    event.preventDefault();
    onChange({ criteria: lines.filter(({ text }) => text.trim()), matchAny: match === 'any' });
    onClose();
  }
  return (
    <Dialog title={t('Advanced search')} closeLabel={t('Close')} onClose={onClose}>
      <form className="stack" onSubmit={submit}>
        {lines.map((line, index) => (
          <div key={index} className="criterion">
            <Select
              label={t('Field {number, number}', { number: index + 1 })}
              hideLabel
              options={fields}
              value={line.field}
              onChange={(field) => setLines(lines.with(index, { ...line, field }))}
            />
            <TextField
              label={t('Words {number, number}', { number: index + 1 })}
              hideLabel
              maxLength={200}
              value={line.text}
              onChange={(text) => setLines(lines.with(index, { ...line, text }))}
            />
          </div>
        ))}
        <Button
          variant="quiet"
          icon={Plus}
          isDisabled={lines.length >= MOST_LINES}
          onPress={() => setLines([...lines, { field: 'anywhere', text: '' }])}
        >
          {t('Add a line')}
        </Button>
        <RadioGroup
          label={t('Find titles that match')}
          options={matches}
          value={match}
          onChange={setMatch}
        />
        <Button type="submit" variant="primary">
          {t('Search')}
        </Button>
      </form>
    </Dialog>
  );
}
