import { Button, buttonClass } from '@carrel/ui';
import { useMutation } from '@tanstack/react-query';
import { Share2 } from 'lucide-react';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { Link } from 'wouter';
import { TitleDetails, useLiveTitle } from '../catalog/title-details';
import { useWording } from '../shell/display';
import { useLibrary } from '../shell/library';
import { Awaiting } from '../shell/outcome';
import { Page, usePageTitle } from './layout';
import { searchLink } from './search/search-state';
import SignInPage from './sign-in-page';
import { titleLink } from './title-link';

/** Outlives the fresh start that follows signing in. */
const wishedHolds = new Set<string>();

function Share({ title }: { title: string }): ReactElement | null {
  const { t } = useWording();
  const canShare = 'share' in navigator;
  const share = useMutation({
    mutationFn: (url: string) =>
      canShare ? navigator.share({ title, url }) : navigator.clipboard.writeText(url),
  });
  if (!window.isSecureContext) return null;
  return (
    <div className="row">
      <Button icon={Share2} onPress={() => share.mutate(location.href)}>
        {t('Share')}
      </Button>
      <output>{share.isSuccess && !canShare && t('The link is copied.')}</output>
    </div>
  );
}

function authorLink(name: string): ReactElement {
  return <Link href={searchLink({ criteria: [{ field: 'author', text: name }] })}>{name}</Link>;
}

function seriesLink(name: string, shown: ReactNode): ReactElement {
  return <Link href={searchLink({ criteria: [{ field: 'series', text: name }] })}>{shown}</Link>;
}

export default function TitlePage({ titleId }: { titleId: string }): ReactElement {
  const { t } = useWording();
  const { branches } = useLibrary();
  const query = useLiveTitle(titleId);
  const [wish, setWish] = useState<'hold' | 'borrow'>();
  const [holdsAtOnce] = useState(() => wishedHolds.has(titleId));
  useEffect(() => wishedHolds.clear(), []);
  const title = query.data;
  usePageTitle(title?.title);

  // With several branches, the member first chooses where to collect it.
  if (wish)
    return (
      <SignInPage
        onSignedIn={() => wish === 'hold' && branches.length === 1 && wishedHolds.add(titleId)}
      />
    );
  if (query.isPending) return <Awaiting query={query} />;
  if (!title) {
    return (
      <Page title={t('Catalog')}>
        <Awaiting query={query} />
      </Page>
    );
  }
  const topics = [
    ...title.subjects.map((name) => ({ name, href: searchLink({ lists: { subject: [name] } }) })),
    ...title.tags.map((name) => ({ name, href: searchLink({ lists: { tag: [name] } }) })),
  ];
  return (
    <div className="page">
      <TitleDetails
        title={title}
        opener={titleLink}
        author={authorLink}
        series={seriesLink}
        onSignIn={setWish}
        holdsAtOnce={holdsAtOnce}
      >
        <div className="row">
          {topics.map(({ name, href }) => (
            <Link
              key={href}
              href={href}
              className={buttonClass({ size: 'small', className: 'chip' })}
            >
              {name}
            </Link>
          ))}
        </div>
        <Share title={title.title} />
      </TitleDetails>
    </div>
  );
}
