import { toast } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useParams } from 'wouter';
import { client, trpc } from '../api';
import { formValuesOf, customEditOf } from '../custom-fields/values';
import { t } from '../i18n';
import { IsbnLookup } from '../lookup/isbn-lookup';
import { Form } from '../shared/form';
import { go } from '../shared/go';
import { LinkButton, Page } from '../shared/page';
import { RecordPage } from '../shared/record-page';
import { pick, useForm } from '../shared/use-form';
import { TO_CATALOG } from './catalog-frame';
import { NO_TITLE } from './new-title-page';
import { TitleFields, type TitleValues } from './title-fields';
import type { Title } from './title';

function valuesOf(title: Title): TitleValues & { version: number } {
  return {
    ...pick({ ...title }, NO_TITLE),
    ...formValuesOf('title', title.custom),
    version: title.version,
  };
}

function TitleEditor({ title }: { title: Title }): ReactElement {
  const form = useForm(valuesOf(title));
  const titleId = title.id;
  const path = `/catalog/titles/${titleId}`;

  async function save(): Promise<void> {
    const custom = customEditOf('title', form.changes);
    await client.titles.update.mutate({
      ...form.changes,
      custom,
      titleId,
      version: form.values.version,
    });
    toast(t('The title is saved.'));
    go(path);
  }

  return (
    <Page title={t('Edit the title')} back={{ to: path, label: title.title }}>
      <IsbnLookup isbns={form.values.isbns} onFound={form.set} />
      <Form
        form={form}
        onSubmit={save}
        loadLatest={async () => valuesOf(await client.catalog.get.query({ titleId }))}
        actions={
          <LinkButton to={path} variant="quiet">
            {t('Cancel')}
          </LinkButton>
        }
      >
        <TitleFields form={form} formats={title.copies.map(({ format }) => format)} />
      </Form>
    </Page>
  );
}

export function EditTitlePage(): ReactElement {
  const { titleId } = useParams<{ titleId: string }>();
  const query = useQuery(trpc.catalog.get.queryOptions({ titleId }));
  return (
    <RecordPage query={query} noun={t('Edit the title')} back={TO_CATALOG}>
      {(title) => <TitleEditor key={title.id} title={title} />}
    </RecordPage>
  );
}
