import { Button, SuggestionLabel, useSuggestions, type Suggestion } from '@carrel/ui';
import type { ReactElement } from 'react';
import { useSuggestionWords } from '../../catalog/suggestion-words';
import { useSession } from '../../shell/session';

interface SuggestionKeysProps {
  text: string;
  onPick: (suggestion: Suggestion) => void;
}

/** One row on top of the keyboard. It takes its room from below the results, so no key moves. */
export function SuggestionKeys({ text, onPick }: SuggestionKeysProps): ReactElement {
  const words = useSuggestionWords();
  const suggestions = useSuggestions(useSession(), text);
  const hasAny = suggestions.length > 0;
  return (
    <>
      <span className="visually-hidden" aria-live="polite">
        {hasAny && words.count(suggestions.length)}
      </span>
      {hasAny && (
        <fieldset className="suggestion-keys" aria-label={words.list}>
          {suggestions.map((suggestion) => (
            <Button key={suggestion.key} preventFocusOnPress onPress={() => onPick(suggestion)}>
              <SuggestionLabel suggestion={suggestion} words={words} />
            </Button>
          ))}
        </fieldset>
      )}
    </>
  );
}
