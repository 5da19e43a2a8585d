/* oxlint-disable jsx-a11y/prefer-tag-over-role, jsx-a11y/click-events-have-key-events -- ARIA's combobox pattern: the keys go to the input */
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { Api } from '../client/create-api';
import { SearchField, type SearchFieldProps } from '../components/search-field';
import { SuggestionLabel, type SuggestionWords } from './suggestion-label';
import type { Suggestion } from './suggestions';
import { useSuggestions } from './use-suggestions';

interface SuggestingFieldProps extends SearchFieldProps {
  api: Pick<Api, 'trpc'>;
  value: string;
  onChange: (text: string) => void;
  onPick: (suggestion: Suggestion) => void;
  words: SuggestionWords;
}

/**
 * A catalog search box that suggests. React Aria's ComboBox would hide the live results from screen
 * readers while it is open, so this follows the same pattern without it.
 */
export function SuggestingField(props: SuggestingFieldProps): ReactElement {
  const { api, onChange, onPick, words, className = '', ...field } = props;
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const [isWanted, setIsWanted] = useState(false);
  const [activeKey, setActiveKey] = useState<string>();
  const suggestions = useSuggestions(api, isWanted ? field.value : '');
  const active = suggestions.findIndex(({ key }) => key === activeKey);
  const isOpen = suggestions.length > 0;

  function want(wanted: boolean): void {
    setIsWanted(wanted);
    setActiveKey(undefined);
  }

  // A phone keeps the focus in the box while a finger scrolls the results.
  useEffect(() => {
    const listening = new AbortController();
    function leave({ target }: Event): void {
      if (!(target instanceof Node && box.current?.contains(target))) setIsWanted(false);
    }
    for (const type of ['pointerdown', 'wheel'])
      window.addEventListener(type, leave, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);

  function pick(suggestion: Suggestion): void {
    want(false);
    onPick(suggestion);
  }

  function onKey(event: KeyboardEvent): void {
    const { key, nativeEvent } = event;
    if (nativeEvent.isComposing) return;
    const chosen = suggestions[active];
    if (key === 'Enter' && !chosen) return want(false);
    if (key === 'Enter' && chosen) pick(chosen);
    else if (key === 'Escape' && isOpen) want(false);
    else if (key === 'ArrowDown' && !isOpen) want(true);
    else if (key === 'ArrowDown') setActiveKey(suggestions[active + 1]?.key);
    else if (key === 'ArrowUp' && isOpen)
      setActiveKey(suggestions[(active < 0 ? suggestions.length : active) - 1]?.key);
    else return setActiveKey(undefined);
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div ref={box} className={`ui-suggesting ${className}`} onKeyDownCapture={onKey}>
      <SearchField
        {...field}
        type="text"
        inputMode="search"
        enterKeyHint="search"
        autoComplete="off"
        inputProps={{
          role: 'combobox',
          'aria-autocomplete': 'list',
          'aria-expanded': isOpen,
          'aria-controls': id,
          'aria-activedescendant': active >= 0 ? `${id}-${active}` : undefined,
        }}
        onChange={(text) => {
          want(true);
          onChange(text);
        }}
        onBlur={() => want(false)}
      />
      <div
        id={id}
        role="listbox"
        aria-label={words.list}
        hidden={!isOpen}
        tabIndex={-1}
        onMouseDown={(event) => event.preventDefault()}
      >
        {suggestions.map((suggestion, index) => (
          <div
            key={suggestion.key}
            id={`${id}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            onClick={() => pick(suggestion)}
          >
            <SuggestionLabel suggestion={suggestion} words={words} />
          </div>
        ))}
      </div>
      <span className="visually-hidden" aria-live="polite">
        {isOpen && words.count(suggestions.length)}
      </span>
    </div>
  );
}
