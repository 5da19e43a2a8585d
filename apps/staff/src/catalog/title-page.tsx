import { seriesLine } from '@carrel/domain';
import { Alert, Badge, Button, toast } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { BookMarked, Pencil, Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { client, trpc } from '../api';
import { AuditTable } from '../audit/audit-table';
import { customFacts } from '../custom-fields/values';
import { HoldQueue } from '../holds/hold-queue';
import { PlaceHoldDialog } from '../holds/place-hold-dialog';
import { t } from '../i18n';
import { act, confirm, MoreMenu } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { date } from '../shared/format';
import { Cover } from '../shared/links';
import { Facts, LinkButton, Page, TabLinks } from '../shared/page';
import { loadAll } from '../shared/paged-table';
import { RecordPage } from '../shared/record-page';
import { languageName } from '../shared/regions';
import { withQuery } from '../shared/url-state';
import { TO_CATALOG } from './catalog-frame';
import { AddCopyDialog } from './copy-dialogs';
import { CopyTable } from './copy-table';
import { pinIfOnHoldShelf } from './left-on-hold-shelf';
import { Availability, RestoreButton } from './titles-page';
import type { Title } from './title';

function linksTo(filter: 'author' | 'tag', names: string[]): ReactElement | null {
  if (names.length === 0) return null;
  return (
    <span className="link-list">
      {names.map((name) => (
        <Link key={name} to={withQuery('/catalog', { [filter]: name })}>
          {name}
        </Link>
      ))}
    </span>
  );
}

async function askToRemove({ id: titleId, title, availability }: Title): Promise<void> {
  const holds = await loadAll((cursor) =>
    client.holds.queue.query({ titleId, cursor, limit: 200 }),
  );
  const effect = t(
    'This withdraws {count, plural, one {# copy} other {# copies}} and cancels any holds. Its history stays, and the title can be restored.',
    { count: availability.copies },
  );
  const told = t('{count, plural, one {# hold is} other {# holds are}} cancelled, with a notice.', {
    count: holds.length,
  });

  async function remove(): Promise<void> {
    const copies = await loadAll((cursor) =>
      client.copies.list.query({ titleId, cursor, limit: 200 }),
    );
    await client.titles.remove.mutate({ titleId });
    toast(t('The title is removed.'));
    for (const copy of copies) pinIfOnHoldShelf(copy);
  }

  confirm({
    title: t('Remove “{title}”? // from the catalog', { title }),
    body: (
      <>
        {effect} {holds.length > 0 && <strong>{told}</strong>}
      </>
    ),
    label: t('Remove // a title from the catalog'),
    isDangerous: true,
    run: remove,
  });
}

function About({ title }: { title: Title }): ReactElement {
  const { availability } = title;
  return (
    <div className="card title-about">
      <Cover title={title} width="6.5rem" />
      <div className="stack">
        <div className="row" aria-live="polite">
          <Availability {...availability} />
          {availability.holds > 0 && (
            <Badge tone="warning">
              {t('{count, plural, one {# hold} other {# holds}} waiting', {
                count: availability.holds,
              })}
            </Badge>
          )}
        </div>
        <Facts
          facts={{
            ISBN: title.isbns.join(', '),
            ISSN: title.issns.join(', '),
            [t('Publisher')]: title.publisher,
            [t('Published // when a title was')]: title.publicationDate,
            [t('Edition')]: title.edition,
            [t('Language')]: title.language && languageName(title.language),
            [t('Pages')]: title.pages,
            [t('Series')]: seriesLine(title),
            [t('Category')]: title.category,
            [t('Tags')]: linksTo('tag', title.tags),
            [t('Also known as')]: [...title.alternateTitles, ...title.alternateAuthors].join('; '),
            ...customFacts('title', title.custom),
          }}
        />
        {title.subjects.length > 0 && (
          <p className="muted">
            {t('Subjects: {subjects}', { subjects: title.subjects.join(' · ') })}
          </p>
        )}
        {title.summary && (
          <p className="title-about__summary" dir="auto">
            {title.summary}
          </p>
        )}
      </div>
    </div>
  );
}

function TitleActions({ title }: { title: Title }): ReactElement {
  return (
    <>
      <Button
        variant="primary"
        icon={Plus}
        onPress={() => openDialog(<AddCopyDialog title={title} />)}
      >
        {t('Add a copy')}
      </Button>
      <Button icon={BookMarked} onPress={() => openDialog(<PlaceHoldDialog title={title} />)}>
        {t('Place a hold')}
      </Button>
      <LinkButton to={`/catalog/titles/${title.id}/edit`} icon={Pencil}>
        {t('Edit')}
      </LinkButton>
      <MoreMenu
        label={t('More for this title')}
        isProminent
        actions={[
          {
            label: t('Remove from the catalog'),
            icon: Trash2,
            onAction: () => void act(() => askToRemove(title)),
          },
        ]}
      />
    </>
  );
}

export function TitlePage({ titleId, tab }: { titleId: string; tab?: string }): ReactElement {
  const query = useQuery(trpc.catalog.get.queryOptions({ titleId }));
  const path = `/catalog/titles/${titleId}`;
  return (
    <RecordPage query={query} noun={t('Title')} back={TO_CATALOG}>
      {(title) => (
        <Page
          title={title.title}
          lead={linksTo('author', title.authors)}
          back={TO_CATALOG}
          actions={!title.removedAt && <TitleActions title={title} />}
        >
          {title.removedAt && (
            <Alert tone="warning" action={<RestoreButton titleId={titleId} />}>
              {t('Removed from the catalog on {date}.', { date: date(title.removedAt) })}
            </Alert>
          )}
          <About title={title} />
          <TabLinks
            label={t('About this title')}
            tabs={[
              { to: path, label: t('Copies'), count: title.availability.copies },
              { to: `${path}/holds`, label: t('Holds'), count: title.availability.holds },
              { to: `${path}/history`, label: t('History') },
            ]}
          />
          {tab === undefined && <CopyTable filter={{ titleId }} />}
          {tab === 'holds' && (
            <HoldQueue
              titleId={titleId}
              hasIssues={title.copies.some(({ issue }) => issue !== null)}
            />
          )}
          {tab === 'history' && <AuditTable filter={{ titleId }} />}
        </Page>
      )}
    </RecordPage>
  );
}
