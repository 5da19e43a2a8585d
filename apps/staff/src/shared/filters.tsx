import { SearchField, TextField, type Option } from '@carrel/ui';
import { useEffect, useEffectEvent, useRef, useState, type ReactElement, type Ref } from 'react';
import { t } from '../i18n';
import { OptionalSelect } from './fields';
import { branchOptions, hasBranches } from './library';
import { isTouchScreen } from './touch';
import { useUrlState } from './url-state';
import { useDebounced } from './use-debounced';

interface FilterProps {
  /** Its parameter in the address. */
  name: string;
  label: string;
}

interface SearchFilterField {
  value: string;
  onChange: (text: string) => void;
  onSubmit: () => void;
  autoFocus: boolean;
  inputRef: Ref<HTMLInputElement>;
}

/** What a search box needs to keep its text in this parameter of the address. */
export function useSearchFilter(name: string, takesFocus = false): SearchFilterField {
  const url = useUrlState();
  const inUrl = url.get(name) ?? '';
  const [text, setText] = useState(inUrl);
  const settled = useDebounced(text.trim());
  const input = useRef<HTMLInputElement>(null);
  const [seen, setSeen] = useState(inUrl);
  // The address changed by other means, such as a link or the Back button.
  if (inUrl !== seen) {
    setSeen(inUrl);
    if (inUrl !== settled) setText(inUrl);
  }
  const publish = useEffectEvent((value: string) => value !== inUrl && url.set({ [name]: value }));
  useEffect(() => void publish(settled), [settled]);
  return {
    value: text,
    onChange: setText,
    // After a scanner's Enter, the next scan replaces this one.
    onSubmit: () => input.current?.select(),
    autoFocus: takesFocus && !isTouchScreen(),
    inputRef: input,
  };
}

export function SearchFilter({
  name,
  label,
  takesFocus,
}: FilterProps & { takesFocus?: boolean }): ReactElement {
  const field = useSearchFilter(name, takesFocus);
  return <SearchField className="toolbar__search" label={label} maxLength={200} {...field} />;
}

export function SelectFilter({
  name,
  ...select
}: FilterProps & { none: string; options: readonly Option[] }): ReactElement {
  const url = useUrlState();
  return (
    <OptionalSelect
      {...select}
      hideLabel
      value={url.get(name)}
      onChange={(value) => url.set({ [name]: value })}
    />
  );
}

export function BranchFilter(): ReactElement | null {
  return hasBranches() ? (
    <SelectFilter
      name="branch"
      label={t('Branch')}
      none={t('All branches')}
      options={branchOptions()}
    />
  ) : null;
}

/** A year passes through 0002, 0020 and 0202 as it is typed. Only a likely date is used. */
export function DateFilter({
  name,
  label,
  fallback = '',
}: FilterProps & { fallback?: string }): ReactElement {
  const url = useUrlState();
  const [halfTyped, setHalfTyped] = useState<string>();

  function change(day: string): void {
    const isUsable = day === '' ? fallback === '' : /^(19|20|21)\d\d-/.test(day);
    setHalfTyped(isUsable ? undefined : day);
    if (isUsable) url.set({ [name]: day });
  }

  return (
    <TextField
      className="inline"
      type="date"
      label={label}
      value={halfTyped ?? url.get(name) ?? fallback}
      onChange={change}
      onBlur={() => setHalfTyped(undefined)}
    />
  );
}
