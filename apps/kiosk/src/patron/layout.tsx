import { useQuery } from '@tanstack/react-query';
import { Bell, BookOpen, CreditCard, LogIn, Search, Settings, type LucideIcon } from 'lucide-react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useWording } from '../shell/display';
import { Heading } from '../shell/heading';
import { LibraryBrand, useLibrary } from '../shell/library';
import { SafetyNet } from '../shell/safety-net';
import { useSession } from '../shell/session';

/** Notices are written a moment after the change that causes them. */
export const INBOX_POLL = { refetchInterval: 20_000 };

interface NavLinkProps {
  href: string;
  icon: LucideIcon;
  children: ReactNode;
}

function NavLink({ href, icon: Icon, children }: NavLinkProps): ReactElement {
  const [path] = useLocation();
  const isCurrent =
    href === '/' ? path === '/' || path.startsWith('/titles/') : path.startsWith(href);
  return (
    <Link href={href} aria-current={isCurrent ? 'page' : undefined}>
      <Icon />
      {children}
    </Link>
  );
}

function MemberLinks(): ReactElement {
  const { t } = useWording();
  const inbox = useQuery(useSession().trpc.notices.inbox.queryOptions({ limit: 1 }, INBOX_POLL));
  const unread = inbox.data?.unread ?? 0;
  return (
    <>
      <NavLink href="/account" icon={BookOpen}>
        {t('My books')}
      </NavLink>
      <NavLink href="/card" icon={CreditCard}>
        {t('My card')}
      </NavLink>
      <NavLink href="/notices" icon={Bell}>
        {t('Notices')}
        {unread > 0 && (
          <span className="unread">
            <span className="visually-hidden">
              {t('{count, plural, one {# unread} other {# unread}}', { count: unread })}
            </span>
          </span>
        )}
      </NavLink>
    </>
  );
}

export function Layout({ children }: { children: ReactNode }): ReactElement {
  const { t } = useWording();
  const { isSignedIn } = useSession();
  const [path] = useLocation();
  return (
    <div className="patron">
      <header className="patron__header">
        <a className="skip" href="#content">
          {t('Skip to the content')}
        </a>
        <Link href="/" className="patron__home">
          <LibraryBrand />
        </Link>
        <nav aria-label={t('Main // the main navigation')}>
          <NavLink href="/" icon={Search}>
            {t('Catalog')}
          </NavLink>
          {isSignedIn ? (
            <MemberLinks />
          ) : (
            <NavLink href="/account" icon={LogIn}>
              {t('Sign in')}
            </NavLink>
          )}
          <NavLink href="/settings" icon={Settings}>
            {t('Settings')}
          </NavLink>
        </nav>
      </header>
      <main id="content" tabIndex={-1}>
        <SafetyNet key={path.split('/')[1]}>{children}</SafetyNet>
      </main>
    </div>
  );
}

export function usePageTitle(title: string | undefined): void {
  const { name } = useLibrary();
  useEffect(() => {
    document.title = title ? `${title} · ${name}` : name;
  }, [title, name]);
}

interface PageProps {
  title: string;
  width?: 'narrow' | 'medium';
  children: ReactNode;
}

export function Page({ title, width = 'medium', children }: PageProps): ReactElement {
  usePageTitle(title);
  return (
    <div className="page stack" data-width={width}>
      <Heading>{title}</Heading>
      {children}
    </div>
  );
}
