/* oxlint-disable jsx-a11y/prefer-tag-over-role, jsx-a11y/click-events-have-key-events -- ARIA's combobox pattern: the keys go to the input */
import type { LucideIcon } from 'lucide-react';
import { useId, useState, type KeyboardEvent, type ReactElement, type Ref } from 'react';
import { t } from '../i18n';

export interface Suggestion {
  key: string;
  icon: LucideIcon;
  label: string;
  detail: string;
  onPick: () => void;
}

interface SuggestBoxProps {
  label: string;
  placeholder?: string;
  icon: LucideIcon;
  value: string;
  onChange: (text: string) => void;
  /** Enter, with no suggestion chosen. A scanner must never pick one by accident. */
  onEnter: (text: string) => void;
  suggestions?: readonly Suggestion[];
  /** Said above the suggestions. */
  note?: string;
  isLarge?: boolean;
  ref?: Ref<HTMLInputElement>;
}

export function SuggestBox(props: SuggestBoxProps): ReactElement {
  const { label, placeholder = label, icon: Icon, value, suggestions = [], note, ref } = props;
  const id = useId();
  const [activeKey, setActiveKey] = useState<string>();
  const active = suggestions.findIndex(({ key }) => key === activeKey);
  const isOpen = suggestions.length > 0;

  function change(text: string): void {
    setActiveKey(undefined);
    props.onChange(text);
  }

  function pick(suggestion: Suggestion | undefined, typed = ''): void {
    change('');
    if (suggestion) suggestion.onPick();
    else if (typed) props.onEnter(typed);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.nativeEvent.isComposing) return;
    const typed = event.currentTarget.value.trim();
    // Some scanners end with Tab.
    const endsScan = event.key === 'Tab' && !event.shiftKey && /^\S*\d\S*$/.test(typed);
    if (event.key === 'Enter' || endsScan) pick(suggestions[active], typed);
    else if (event.key === 'ArrowDown') setActiveKey(suggestions[active + 1]?.key);
    else if (event.key === 'ArrowUp') setActiveKey(suggestions.at(Math.max(active, 0) - 1)?.key);
    else if (event.key === 'Escape' && value) change('');
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div className="suggest" data-large={props.isLarge}>
      <Icon />
      <input
        ref={ref}
        className="ui-input"
        role="combobox"
        aria-label={label}
        aria-expanded={isOpen}
        aria-controls={id}
        aria-autocomplete="list"
        aria-activedescendant={active >= 0 ? `${id}-${active}` : undefined}
        placeholder={placeholder}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        maxLength={200}
        value={value}
        onChange={(event) => change(event.target.value)}
        onKeyDown={onKeyDown}
      />
      <div
        id={id}
        role="listbox"
        aria-label={t('Matches // suggestions under a search box')}
        hidden={!isOpen}
        tabIndex={-1}
        onMouseDown={(event) => event.preventDefault()}
      >
        {note && (
          <p className="suggest__note" aria-hidden>
            {note}
          </p>
        )}
        {suggestions.map((suggestion, index) => (
          <div
            key={suggestion.key}
            id={`${id}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            onClick={() => pick(suggestion)}
          >
            <suggestion.icon />
            <strong>{suggestion.label}</strong>
            <span className="muted">{suggestion.detail}</span>
          </div>
        ))}
      </div>
      <span className="visually-hidden" aria-live="polite">
        {isOpen && note}
      </span>
    </div>
  );
}
