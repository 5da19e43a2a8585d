import { Badge, EmptyState } from '@carrel/ui';
import { useInfiniteQuery } from '@tanstack/react-query';
import { Bell } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { Link } from 'wouter';
import { useWording } from '../shell/display';
import { Awaiting, BY_CURSOR, ShowMore } from '../shell/outcome';
import { useAction, useSession } from '../shell/session';
import { INBOX_POLL, Page } from './layout';

/** Marks notices as read once they are shown. They go on looking new until the page is left. */
function useNewOnes(unreadIds: string[]): Set<string> {
  const [newIds, setNewIds] = useState(new Set<string>());
  const { mutate } = useAction(async (client, noticeIds: string[]) => {
    setNewIds((known) => new Set([...known, ...noticeIds]));
    await client.notices.markRead.mutate({ noticeIds });
  });
  const unread = unreadIds.slice(0, 200).join();
  useEffect(() => void (unread && mutate(unread.split(','))), [unread, mutate]);
  return newIds;
}

export default function NoticesPage(): ReactElement {
  const { t, time } = useWording();
  const query = useInfiniteQuery(
    useSession().trpc.notices.inbox.infiniteQueryOptions({}, { ...BY_CURSOR, ...INBOX_POLL }),
  );
  const notices = query.data?.pages.flatMap(({ items }) => items);
  const newIds = useNewOnes(notices?.filter(({ read }) => !read).map(({ id }) => id) ?? []);
  return (
    <Page title={t('Notices')}>
      <Link href="/settings">{t('How we reach you')}</Link>
      {!notices && <Awaiting query={query} />}
      {notices?.length === 0 && (
        <EmptyState icon={Bell} title={t('No notices')}>
          <p>{t('Reminders and news of your holds will show here.')}</p>
        </EmptyState>
      )}
      <ul className="stack">
        {notices?.map(({ id, subject, lines, createdAt }) => (
          <li key={id} className="notice card">
            <div className="row spread">
              <h2>{subject}</h2>
              {newIds.has(id) && <Badge tone="brand">{t('New // of a notice')}</Badge>}
            </div>
            {lines.map((line, index) => (
              <p key={index}>{line}</p>
            ))}
            <time className="item__note" dateTime={createdAt}>
              {time(createdAt)}
            </time>
          </li>
        ))}
      </ul>
      <ShowMore query={query} />
    </Page>
  );
}
