import { Button, TextField, type Outputs } from '@carrel/ui';
import { Feather, Pencil, Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { client } from '../api';
import { t } from '../i18n';
import { confirm, MoreMenu } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { OptionalText } from '../shared/fields';
import { SearchFilter } from '../shared/filters';
import { FormDialog } from '../shared/form';
import { PagedTable } from '../shared/paged-table';
import { useUrlState, withQuery } from '../shared/url-state';
import { useForm } from '../shared/use-form';
import { CatalogFrame } from './catalog-frame';

type Author = Outputs['authors']['list']['items'][number];

function AuthorDialog({ author }: { author?: Author }): ReactElement {
  const form = useForm({ name: author?.name ?? '', biography: author?.biography ?? null });
  const { name: newName, biography } = form.changes;
  const save = (): Promise<unknown> =>
    author
      ? client.authors.update.mutate({ name: author.name, newName, biography })
      : client.authors.create.mutate(form.values);
  return (
    <FormDialog
      title={author ? t('Edit the author') : t('Add an author')}
      form={form}
      onSubmit={save}
    >
      <TextField
        label={t('Name')}
        hint={author && t('It changes on every title. Another author’s name merges the two.')}
        isRequired
        autoFocus
        {...form.field('name')}
      />
      <OptionalText label={t('Biography')} rows={5} {...form.field('biography')} />
    </FormDialog>
  );
}

function AuthorActions({ author }: { author: Author }): ReactElement {
  const { name, titles } = author;
  const remove = (): void =>
    confirm({
      title: t('Remove {name}?', { name }),
      body: t('The biography goes too.'),
      label: t('Remove'),
      isDangerous: true,
      run: () => client.authors.remove.mutate({ name }),
    });
  return (
    <MoreMenu
      label={t('More for {name}', { name })}
      actions={[
        {
          label: t('Edit'),
          icon: Pencil,
          onAction: () => openDialog(<AuthorDialog author={author} />),
        },
        titles === 0 && { label: t('Remove'), icon: Trash2, onAction: remove },
      ]}
    />
  );
}

export function AuthorsPage(): ReactElement {
  return (
    <CatalogFrame>
      <div className="toolbar">
        <SearchFilter name="q" label={t('Name starts with')} />
        <Button icon={Plus} onPress={() => openDialog(<AuthorDialog />)}>
          {t('Add an author')}
        </Button>
      </div>
      <PagedTable
        label={t('Authors')}
        input={{ startsWith: useUrlState().get('q') }}
        load={(input) => client.authors.list.query(input)}
        keyOf={({ name }) => name}
        columns={[
          {
            header: t('Name'),
            cell: ({ name }) => <Link to={withQuery('/catalog', { author: name })}>{name}</Link>,
          },
          {
            header: t('Biography'),
            cell: ({ biography }) => <span className="clamp muted">{biography}</span>,
          },
          { header: t('Titles'), kind: 'number', cell: ({ titles }) => titles },
          {
            header: t('Actions'),
            kind: 'actions',
            cell: (author) => <AuthorActions author={author} />,
          },
        ]}
        empty={{
          icon: Feather,
          title: t('No authors here'),
          hint: t('Authors appear as you name them on titles.'),
        }}
      />
    </CatalogFrame>
  );
}
