import { Button, type Outputs } from '@carrel/ui';
import { ArrowLeftRight, Pencil, Plus, Trash2 } from 'lucide-react';
import type { FocusEvent, ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { confirm, MoreMenu } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { SpelledField } from '../shared/fields';
import { FormDialog } from '../shared/form';
import { Section } from '../shared/page';
import { loadAll, PagedTable } from '../shared/paged-table';
import { useForm } from '../shared/use-form';

type SynonymList = Outputs['synonyms']['list']['items'][number];
type Values = Pick<SynonymList, 'words' | 'version'>;

const SEPARATORS = /[,;\n，、；،]/;

function wordsIn(text: string): string[] {
  return text
    .split(SEPARATORS)
    .map((word) => word.trim())
    .filter(Boolean);
}

/** A comma within a phrase would part it. One after a lone word asks for the next. */
function textOf(words: string[]): string {
  const text = words.map((word) => wordsIn(word).join(' ')).join(', ');
  return words.length === 1 ? `${text}, ` : text;
}

function goToEnd({ target }: FocusEvent<HTMLInputElement>): void {
  target.setSelectionRange(target.value.length, target.value.length);
}

/** A list that has been removed meanwhile is left for saving to refuse. */
async function latestOf(list: SynonymList): Promise<Values> {
  const lists = await loadAll((cursor) => client.synonyms.list.query({ cursor, limit: 200 }));
  const { words, version } = lists.find(({ id }) => id === list.id) ?? list;
  return { words, version };
}

interface SynonymsDialogProps {
  list?: SynonymList;
  /** Begins a new list. */
  firstWord?: string;
}

export function SynonymsDialog({ list, firstWord }: SynonymsDialogProps): ReactElement {
  const form = useForm<Values>({
    words: list?.words ?? (firstWord ? [firstWord] : []),
    version: list?.version ?? 0,
  });

  function save({ words, version }: Values): Promise<unknown> {
    return list
      ? client.synonyms.update.mutate({ listId: list.id, version, words })
      : client.synonyms.create.mutate({ words });
  }

  return (
    <FormDialog
      title={list ? t('Edit synonyms') : t('Add synonyms')}
      form={form}
      onSubmit={save}
      loadLatest={list && (() => latestOf(list))}
    >
      <SpelledField
        label={t('Words or phrases')}
        hint={t('Put commas between them. A search for any one also finds the others.')}
        isRequired
        autoFocus
        inputProps={{ onFocus: goToEnd }}
        write={textOf}
        read={wordsIn}
        {...form.field('words')}
      />
    </FormDialog>
  );
}

function actionsOf(list: SynonymList): ReactElement {
  const name = list.words.join(', ');
  const remove = (): void =>
    confirm({
      title: t('Remove these synonyms?'),
      body: t('These will no longer find each other: {words}.', { words: name }),
      label: t('Remove'),
      isDangerous: true,
      run: () => client.synonyms.remove.mutate({ listId: list.id }),
    });
  return (
    <MoreMenu
      label={t('More for {name}', { name })}
      actions={[
        {
          label: t('Edit'),
          icon: Pencil,
          onAction: () => openDialog(<SynonymsDialog list={list} />),
        },
        { label: t('Remove'), icon: Trash2, onAction: remove },
      ]}
    />
  );
}

export function Synonyms(): ReactElement {
  return (
    <Section
      title={t('Synonyms')}
      lead={t('The words or phrases of each list find each other, from the next search on.')}
      actions={
        <Button icon={Plus} onPress={() => openDialog(<SynonymsDialog />)}>
          {t('Add synonyms')}
        </Button>
      }
    >
      <PagedTable
        label={t('Synonyms')}
        name="synonyms"
        input={{}}
        load={(input) => client.synonyms.list.query(input)}
        columns={[
          {
            header: t('Words or phrases'),
            cell: ({ words }) => (
              <span dir="auto" className="anywhere">
                {words.join(', ')}
              </span>
            ),
          },
          { header: t('Actions'), kind: 'actions', cell: actionsOf },
        ]}
        empty={{
          icon: ArrowLeftRight,
          title: t('No synonyms yet'),
          hint: t('Join your patrons’ words to the catalog’s: “soccer, football”.'),
        }}
      />
    </Section>
  );
}
