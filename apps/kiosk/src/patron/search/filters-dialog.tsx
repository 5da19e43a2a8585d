import { Button, Checkbox, Dialog, TextField, type Outputs } from '@carrel/ui';
import { useState, type ReactElement } from 'react';
import { useWording } from '../../shell/display';
import { useLibrary } from '../../shell/library';
import { FILTER_NAMES, useFilterName } from './filter-names';
import {
  LIST_FILTERS,
  readYear,
  withListValue,
  type ListFilter,
  type Search,
} from './search-state';

const SHOWN_AT_FIRST = 6;

interface FiltersProps {
  search: Search;
  answer: Outputs['catalog']['search'];
  onChange: (change: Search) => void;
}

function Facet({
  name,
  search,
  answer,
  onChange,
}: FiltersProps & { name: ListFilter }): ReactElement | null {
  const { t, locale } = useWording();
  const nameOf = useFilterName();
  const [showsAll, setShowsAll] = useState(false);
  const values = answer.facets?.[name] ?? [];
  const chosen = search.lists?.[name] ?? [];
  const shown = values.filter(
    ({ value }, index) => showsAll || index < SHOWN_AT_FIRST || chosen.includes(value),
  );
  if (values.length === 0) return null;
  return (
    <fieldset className="facet">
      <legend>{t(FILTER_NAMES[name])}</legend>
      {shown.map(({ value, count }) => (
        <Checkbox
          key={value}
          isSelected={chosen.includes(value)}
          onChange={(isOn) => onChange(withListValue(search, name, value, isOn))}
        >
          {nameOf(name, value)} <span className="muted">({count.toLocaleString(locale)})</span>
        </Checkbox>
      ))}
      {shown.length < values.length && (
        <Button variant="quiet" size="small" onPress={() => setShowsAll(true)}>
          {t('Show more')}
        </Button>
      )}
    </fieldset>
  );
}

export default function FiltersDialog({
  onClose,
  ...props
}: FiltersProps & { onClose: () => void }): ReactElement {
  const { search, answer, onChange } = props;
  const { t } = useWording();
  const hasBranches = useLibrary().branches.length > 1;
  const done = (
    <Button variant="primary" onPress={onClose}>
      {t('{count, plural, one {Show # title} other {Show # titles}}', { count: answer.total })}
    </Button>
  );
  return (
    <Dialog
      title={t('Filters')}
      size="wide"
      closeLabel={t('Close')}
      isDismissable
      onClose={onClose}
      actions={done}
    >
      <div className="facets">
        {LIST_FILTERS.filter((name) => name !== 'branch' || hasBranches).map((name) => (
          <Facet key={name} name={name} {...props} />
        ))}
        <div className="stack">
          {(['yearFrom', 'yearTo'] as const).map((end) => (
            <TextField
              key={end}
              label={t(FILTER_NAMES[end])}
              inputMode="numeric"
              maxLength={4}
              defaultValue={String(search[end] ?? '')}
              onChange={(text) => onChange({ [end]: readYear(text) })}
            />
          ))}
        </div>
      </div>
    </Dialog>
  );
}
