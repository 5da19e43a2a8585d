import { Button } from '@carrel/ui';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { BookOpenText, User, X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { client, NOT_LIVE } from '../api';
import { t } from '../i18n';
import { act } from './actions';
import { setAsideNote } from './set-aside';
import { SuggestBox } from './suggest-box';
import { useDebounced } from './use-debounced';

export interface Picked {
  id: string;
  name: string;
}

interface Found {
  items: (Picked & { detail: string })[];
  /** Words that were typed, and that even the best of them lacks. */
  setAside: string[];
}

const limit = 5;

async function findMembers(query: string): Promise<Found> {
  const { items } = await client.members.list.query({ query, limit });
  return {
    items: items.map(({ id, name, card }) => ({ id, name, detail: card ?? '' })),
    setAside: [],
  };
}

async function findTitles(query: string): Promise<Found> {
  const { hits, setAside } = await client.catalog.search.query({ query, limit });
  const items = hits.map(({ id, title, authors }) => ({
    id,
    name: title,
    detail: authors.join('; '),
  }));
  return { items, setAside };
}

const KINDS = {
  member: {
    label: t('Member'),
    icon: User,
    placeholder: t('Scan a card, or type a name'),
    find: findMembers,
    noMatch: (text: string): string => t('No member matches “{text}”.', { text }),
    chooseAnother: t('Choose another member'),
  },
  title: {
    label: t('Title'),
    icon: BookOpenText,
    placeholder: t('Scan a copy, or type a title'),
    find: findTitles,
    noMatch: (text: string): string => t('No title matches “{text}”.', { text }),
    chooseAnother: t('Choose another title'),
  },
};

interface PickerProps {
  kind: keyof typeof KINDS;
  value: Picked | null;
  onChange: (picked: Picked | null) => void;
  isFixed?: boolean;
}

function Finder({ kind, onChange }: PickerProps): ReactElement {
  const { label, icon, placeholder, find, noMatch } = KINDS[kind];
  const [text, setText] = useState('');
  const input = useRef<HTMLInputElement>(null);
  const query = useDebounced(text.trim());
  const { data } = useQuery({
    queryKey: ['pick', kind, query],
    queryFn: () => find(query),
    enabled: query !== '',
    placeholderData: keepPreviousData,
    ...NOT_LIVE,
  });
  useEffect(() => void input.current?.focus(), []);

  async function pickIfOnly(typed: string): Promise<void> {
    const { items, setAside } = await find(typed);
    const [first, second] = items;
    if (!first) throw new Error(noMatch(typed));
    if (second || setAside.length > 0) setText(typed);
    else onChange(first);
  }

  const suggestions = (data?.items ?? []).map((each) => ({
    key: each.id,
    icon,
    label: each.name,
    detail: each.detail,
    onPick: () => onChange(each),
  }));
  return (
    <SuggestBox
      label={label}
      icon={icon}
      placeholder={placeholder}
      ref={input}
      value={text}
      onChange={setText}
      onEnter={(typed) => void act(() => pickIfOnly(typed))}
      suggestions={text ? suggestions : []}
      note={setAsideNote(data?.setAside)}
    />
  );
}

/** Chooses one member or title, by scan or by name. */
export function Picker(props: PickerProps): ReactElement {
  const { kind, value, onChange, isFixed } = props;
  const { label, icon: Icon, chooseAnother } = KINDS[kind];
  return (
    <div className="ui-field">
      <span className="ui-label">{label}</span>
      {value ? (
        <div className="picked">
          <Icon />
          <strong>{value.name}</strong>
          {!isFixed && (
            <Button
              size="small"
              variant="quiet"
              icon={X}
              aria-label={chooseAnother}
              onPress={() => onChange(null)}
            />
          )}
        </div>
      ) : (
        <Finder {...props} />
      )}
    </div>
  );
}
