import { BookOpenText, Tag, User, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Suggestion, SuggestionKind } from './suggestions';

export interface SuggestionWords extends Record<SuggestionKind, string> {
  /** The name of the list. */
  list: string;
  count: (count: number) => string;
}

const ICONS: Record<SuggestionKind, LucideIcon> = {
  title: BookOpenText,
  author: User,
  subject: Tag,
};

interface SuggestionLabelProps {
  suggestion: Suggestion;
  words: SuggestionWords;
}

export function SuggestionLabel({ suggestion, words }: SuggestionLabelProps): ReactElement {
  const { kind, text, author, series } = suggestion;
  const Icon = ICONS[kind];
  return (
    <span className="ui-suggestion">
      <Icon />
      <span>
        <strong dir="auto">{text}</strong>{' '}
        <small>{[words[kind], series, author].filter(Boolean).join(' · ')}</small>
      </span>
    </span>
  );
}
