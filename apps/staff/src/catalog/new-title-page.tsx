import { BLANK_TITLE, toIsbn13 } from '@carrel/domain';
import { Alert, Switch } from '@carrel/ui';
import { skipToken, useQuery } from '@tanstack/react-query';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { Link } from 'wouter';
import { client, trpc } from '../api';
import { customEditOf } from '../custom-fields/values';
import { rich, t } from '../i18n';
import { IsbnLookup } from '../lookup/isbn-lookup';
import { Form } from '../shared/form';
import { go } from '../shared/go';
import { LinkButton, Page } from '../shared/page';
import { useUrlState } from '../shared/url-state';
import { pick, useForm } from '../shared/use-form';
import { TO_CATALOG } from './catalog-frame';
import { addCopy } from './copy-dialogs';
import { blankCopy, CopyFields, type CopyValues } from './copy-fields';
import { TitleFields, type TitleValues } from './title-fields';

export const NO_TITLE: TitleValues = { ...BLANK_TITLE, title: '', coverId: null };

function AlreadyListed({ isbns }: { isbns: string[] }): ReactNode {
  const isbn = toIsbn13(isbns[0] ?? '');
  const listed = useQuery(trpc.titles.list.queryOptions(isbn ? { isbn, limit: 1 } : skipToken)).data
    ?.items[0];
  return (
    listed && (
      <Alert tone="warning" title={t('The catalog has this ISBN already')}>
        {rich('To add another copy, open {title}.', {
          title: <Link to={`/catalog/titles/${listed.id}`}>{listed.title}</Link>,
        })}
      </Alert>
    )
  );
}

/** A title and its first copy in one go, since that is what is in the librarian's hand. */
export function NewTitlePage(): ReactElement {
  const isbn = useUrlState().get('isbn');
  const form = useForm<TitleValues & CopyValues & { hasCopy: boolean }>({
    ...NO_TITLE,
    isbns: isbn ? [isbn] : [],
    ...blankCopy(),
    hasCopy: true,
  });
  // If the copy is refused, trying again must not add the title twice.
  const savedTitleId = useRef<string>(undefined);

  async function save(): Promise<void> {
    const details = { ...pick(form.values, NO_TITLE), custom: customEditOf('title', form.values) };
    const earlier = savedTitleId.current;
    const { titleId } = await (earlier
      ? client.titles.update.mutate({ titleId: earlier, ...details })
      : client.titles.create.mutate(details));
    savedTitleId.current = titleId;
    if (form.values.hasCopy)
      await addCopy({ id: titleId, ...details }, pick(form.values, blankCopy()));
    go(`/catalog/titles/${titleId}`);
  }

  return (
    <Page title={t('Add a title')} back={TO_CATALOG}>
      <IsbnLookup isbn={isbn} onFound={form.set} />
      <AlreadyListed isbns={form.values.isbns} />
      <Form
        form={form}
        onSubmit={save}
        submitLabel={t('Add to the catalog')}
        actions={
          <LinkButton to="/catalog" variant="quiet">
            {t('Cancel')}
          </LinkButton>
        }
      >
        <TitleFields form={form} formats={[form.values.format]} isBrief />
        <div className="card stack">
          <Switch {...form.flag('hasCopy')}>
            <strong>{t('Add a copy of it now')}</strong>
          </Switch>
          {form.values.hasCopy && <CopyFields form={form} isNew />}
        </div>
      </Form>
    </Page>
  );
}
