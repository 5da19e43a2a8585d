import { TextField, type MenuAction } from '@carrel/ui';
import { Library, Pencil, Tag, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { client } from '../api';
import { t } from '../i18n';
import { confirm, MoreMenu } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { FormDialog } from '../shared/form';
import { branchName, hasBranches } from '../shared/library';
import { PagedTable } from '../shared/paged-table';
import { withQuery } from '../shared/url-state';
import { useForm } from '../shared/use-form';
import { CatalogFrame } from './catalog-frame';

interface Renaming {
  name: string;
  save: (name: string) => Promise<unknown>;
}

function RenameDialog({ name, save }: Renaming): ReactElement {
  const form = useForm({ name });
  return (
    <FormDialog
      title={t('Rename “{name}”', { name })}
      form={form}
      submitLabel={t('Rename')}
      onSubmit={(values) => save(values.name)}
    >
      <TextField
        label={t('New name')}
        hint={t('A name that is in use merges the two.')}
        isRequired
        autoFocus
        {...form.field('name')}
      />
    </FormDialog>
  );
}

function renameAction(renaming: Renaming): MenuAction {
  return {
    label: t('Rename'),
    icon: Pencil,
    onAction: () => openDialog(<RenameDialog {...renaming} />),
  };
}

function tagActions({ tag, titles }: { tag: string; titles: number }): ReactElement {
  const remove = (): void =>
    confirm({
      title: t('Remove “{tag}”?', { tag }),
      body: t('It comes off {titles, plural, one {# title} other {# titles}}.', { titles }),
      label: t('Remove'),
      isDangerous: true,
      run: () => client.tags.remove.mutate({ tag }),
    });
  const rename = renameAction({
    name: tag,
    save: (newTag) => client.tags.rename.mutate({ tag, newTag }),
  });
  return (
    <MoreMenu
      label={t('More for {name}', { name: tag })}
      actions={[rename, { label: t('Remove'), icon: Trash2, onAction: remove }]}
    />
  );
}

export function TagsPage(): ReactElement {
  return (
    <CatalogFrame>
      <PagedTable
        label={t('Tags')}
        input={{}}
        load={(input) => client.tags.list.query(input)}
        keyOf={({ tag }) => tag}
        columns={[
          {
            header: t('Tag'),
            cell: ({ tag }) => <Link to={withQuery('/catalog', { tag })}>{tag}</Link>,
          },
          { header: t('Titles'), kind: 'number', cell: ({ titles }) => titles },
          { header: t('Actions'), kind: 'actions', cell: tagActions },
        ]}
        empty={{
          icon: Tag,
          title: t('No tags yet'),
          hint: t('Tag titles as you edit them: “Staff pick”, “Book club”.'),
        }}
      />
    </CatalogFrame>
  );
}

function rackActions({ rack, branchId }: { rack: string; branchId: string }): ReactElement {
  const rename = renameAction({
    name: rack,
    save: (newRack) => client.racks.rename.mutate({ branchId, rack, newRack }),
  });
  return <MoreMenu label={t('More for rack {rack}', { rack })} actions={[rename]} />;
}

export function RacksPage(): ReactElement {
  return (
    <CatalogFrame>
      <PagedTable
        label={t('Racks')}
        input={{}}
        load={(input) => client.racks.list.query(input)}
        columns={[
          {
            header: t('Rack'),
            cell: ({ rack, branchId }) => (
              <Link to={withQuery('/catalog/copies', { rack, branch: branchId, order: 'shelf' })}>
                {rack}
              </Link>
            ),
          },
          hasBranches() && { header: t('Branch'), cell: ({ branchId }) => branchName(branchId) },
          { header: t('Copies'), kind: 'number', cell: ({ copies }) => copies },
          { header: t('Actions'), kind: 'actions', cell: rackActions },
        ]}
        empty={{
          icon: Library,
          title: t('No racks yet'),
          hint: t('Give copies a rack, and pull lists and inventory follow your shelves.'),
        }}
      />
    </CatalogFrame>
  );
}
