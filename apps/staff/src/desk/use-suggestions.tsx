import { useQuery } from '@tanstack/react-query';
import { BookOpenText, User } from 'lucide-react';
import { client, NOT_LIVE } from '../api';
import { openDialog } from '../shared/dialogs';
import { setAsideNote } from '../shared/set-aside';
import type { Suggestion } from '../shared/suggest-box';
import { useDebounced } from '../shared/use-debounced';
import { CopyChooser } from './copy-chooser';
import { findMatches } from './engine/find';
import { serveAtDesk } from './serve-at-desk';

/** Members and titles that match what is being typed at the desk. */
export function useSuggestions(typed: string): { suggestions: Suggestion[]; note?: string } {
  const query = useDebounced(typed.trim());
  const { data } = useQuery({
    queryKey: ['matches', query],
    queryFn: () => findMatches(client, query),
    enabled: query.length > 1,
    placeholderData: (previous, earlier) =>
      query.startsWith(String(earlier?.queryKey[1])) ? previous : undefined,
    ...NOT_LIVE,
  });
  if (!data || typed.trim().length < 2) return { suggestions: [] };
  const suggestions = [
    ...data.members.map(({ id, name, card }) => ({
      key: id,
      icon: User,
      label: name,
      detail: card ?? '',
      onPick: () => serveAtDesk(id),
    })),
    ...data.titles.map((title) => ({
      key: title.id,
      icon: BookOpenText,
      label: title.title,
      detail: title.authors.join('; '),
      onPick: () => openDialog(<CopyChooser title={title} />),
    })),
  ];
  return { suggestions, note: setAsideNote(data.setAside) };
}
