import { Button, SearchField, type Suggestion } from '@carrel/ui';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ArrowLeft, Keyboard as KeyboardIcon } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Button as PlainButton } from 'react-aria-components';
import type { TitleOpener } from '../../catalog/hit';
import { Results } from '../../catalog/results';
import { SetAside } from '../../catalog/set-aside';
import { Shelf } from '../../catalog/shelf';
import { TitleDetails, useLiveTitle, type SeriesOpener } from '../../catalog/title-details';
import { useWording } from '../../shell/display';
import { Awaiting } from '../../shell/outcome';
import { useSession } from '../../shell/session';
import { useSettled } from '../../shell/use-settled';
import { Key, Keyboard } from '../parts/keyboard';
import { ScrollArea } from '../parts/scroll-area';
import { SuggestionKeys } from '../parts/suggestion-keys';
import { useKiosk } from '../visit/context';
import type { Goal } from '../visit/machine/state';

type Place = Omit<Extract<Goal, { name: 'search' }>, 'name'>;

const PAGE_SIZE = 24;
const MOST_SHOWN = 192;

function Found(props: {
  text: string;
  opener: TitleOpener;
  onSearch: (text: string) => void;
}): ReactElement {
  const { t } = useWording();
  const [limit, setLimit] = useState(PAGE_SIZE);
  const query = useQuery(
    useSession().trpc.catalog.search.queryOptions(
      { query: props.text, limit, group: true },
      { placeholderData: keepPreviousData },
    ),
  );
  const answer = query.data;
  return (
    <div className="stack found">
      <div className="found__head">
        <h2 aria-live="polite" className={answer ? undefined : 'visually-hidden'}>
          {answer
            ? t('{count, plural, one {# title} other {# titles}}', { count: answer.total })
            : t('Loading')}
        </h2>
        <SetAside words={answer?.setAside} />
      </div>
      {answer ? (
        <Results answer={answer} opener={props.opener} onSearch={props.onSearch} />
      ) : (
        <Awaiting query={query} />
      )}
      {answer && answer.total > limit && limit < MOST_SHOWN && (
        <Button onPress={() => setLimit(limit + PAGE_SIZE)}>{t('Show more')}</Button>
      )}
    </div>
  );
}

function Finder({
  text,
  onEdit,
  onOpen,
  opener,
}: {
  text: string;
  onEdit: (edit: (text: string) => string) => void;
  onOpen: (titleId: string) => void;
  opener: TitleOpener;
}): ReactElement {
  const { t } = useWording();
  const [showsKeys, setShowsKeys] = useState(text === '');
  const settled = useSettled(text).trim();
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => void (showsKeys && input.current?.focus()), [showsKeys]);
  const search = (query: string): void => onEdit(() => query);

  function hideKeys(): void {
    input.current?.blur();
    setShowsKeys(false);
  }

  function follow(suggestion: Suggestion): void {
    if (suggestion.titleId) return onOpen(suggestion.titleId);
    search(suggestion.text);
    hideKeys();
  }
  const hideKey = (
    <Key variant="primary" className="key--words" onPress={hideKeys}>
      {t('Show results')}
    </Key>
  );
  return (
    <div className="sheet">
      <h1 className="visually-hidden">{t('Search the catalog')}</h1>
      <div className="finder">
        <SearchField
          label={t('Search the catalog')}
          placeholder={t('Title, author or subject')}
          inputMode="none"
          autoComplete="off"
          inputRef={input}
          value={text}
          onChange={search}
          onFocus={() => setShowsKeys(true)}
          onSubmit={hideKeys}
        />
        {!showsKeys && (
          <Button
            icon={KeyboardIcon}
            aria-label={t('Show the keyboard')}
            onPress={() => setShowsKeys(true)}
          />
        )}
      </div>
      <ScrollArea label={t('Catalog')}>
        {settled ? (
          <Found text={settled} opener={opener} onSearch={search} />
        ) : (
          <Shelf title={t('Popular here')} sort="popularity" opener={opener} />
        )}
      </ScrollArea>
      {showsKeys && <SuggestionKeys text={text} onPick={follow} />}
      {showsKeys && <Keyboard onEdit={onEdit} extraKey={hideKey} />}
    </div>
  );
}

function OpenTitle({
  titleId,
  query,
  holdsAtOnce,
  opener,
  series,
}: Place & { titleId: string; opener: TitleOpener; series: SeriesOpener }): ReactElement {
  const { t } = useWording();
  const { visit } = useKiosk();
  const title = useLiveTitle(titleId);
  const signIn = (wish: string): void =>
    visit.goAsPatron({ name: 'search', query, titleId, holdsAtOnce: wish === 'hold' });
  return (
    <div className="sheet">
      <div>
        <Button icon={ArrowLeft} onPress={() => visit.go({ name: 'search', query })}>
          {t('Back')}
        </Button>
      </div>
      <ScrollArea label={t('About this title')}>
        {title.data ? (
          <TitleDetails
            title={title.data}
            opener={opener}
            series={series}
            onSignIn={signIn}
            holdsAtOnce={holdsAtOnce}
          />
        ) : (
          <Awaiting query={title} />
        )}
      </ScrollArea>
    </div>
  );
}

export function SearchScreen({ query = '', titleId, holdsAtOnce }: Place): ReactElement {
  const { visit } = useKiosk();
  const [text, setText] = useState(query);
  const open = (id: string): void => visit.go({ name: 'search', query: text, titleId: id });
  const opener: TitleOpener = (id, name) => (
    <PlainButton onPress={() => open(id)}>{name}</PlainButton>
  );

  function search(words: string): void {
    setText(words);
    visit.go({ name: 'search', query: words });
  }
  const series: SeriesOpener = (name, shown) => (
    <PlainButton onPress={() => search(name)}>{shown}</PlainButton>
  );
  if (titleId)
    return <OpenTitle key={titleId} {...{ titleId, query, holdsAtOnce, opener, series }} />;
  return <Finder text={text} onEdit={setText} onOpen={open} opener={opener} />;
}
