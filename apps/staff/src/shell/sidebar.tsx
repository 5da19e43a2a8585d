import { Brand, Select } from '@carrel/ui';
import {
  ArrowDownUp,
  BellRing,
  BookMarked,
  BookOpenText,
  ChartColumn,
  ClipboardCheck,
  Clock,
  History,
  ScanBarcode,
  Settings,
  Sun,
  Tags,
  Users,
} from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { imageUrl } from '../api';
import { desk, unsettledCount } from '../desk/desk-state';
import { useWorkload } from '../holds/use-workload';
import { rich, t } from '../i18n';
import {
  branchOptions,
  chosenBranch,
  hasBranches,
  isAdmin,
  policy,
  workingBranch,
} from '../shared/library';
import { useStore } from '../shared/store';
import { AccountMenu } from './account-menu';

const GROUPS = [
  [
    { to: '/desk', label: t('Desk'), icon: ScanBarcode },
    { to: '/today', label: t('Today'), icon: Sun },
    { to: '/holds', label: t('Holds'), icon: BookMarked },
    { to: '/loans', label: t('Loans'), icon: Clock },
    { to: '/members', label: t('Members'), icon: Users },
  ],
  [
    { to: '/catalog', label: t('Catalog'), icon: BookOpenText },
    { to: '/labels', label: t('Labels'), icon: Tags },
    { to: '/inventory', label: t('Inventory'), icon: ClipboardCheck },
    { to: '/imports', label: t('Import // a section of the app'), icon: ArrowDownUp },
  ],
  [
    { to: '/reports', label: t('Reports'), icon: ChartColumn },
    { to: '/notices', label: t('Notices'), icon: BellRing },
    { to: '/audit', label: t('Audit'), icon: History },
    { to: '/settings', label: t('Settings'), icon: Settings },
  ],
];

function hidden(text: ReactNode): ReactElement {
  return <span className="visually-hidden">{text}</span>;
}

function ToDo({ count }: { count: number }): ReactNode {
  return count > 0 && <b>{rich('{count}<hidden> to do</hidden>', { count, hidden })}</b>;
}

export function Sidebar({ userName }: { userName: string }): ReactElement {
  const [path] = useLocation();
  const { name, logoId } = policy().settings;
  const work = useWorkload();
  const waiting: Record<string, number | undefined> = {
    '/desk': unsettledCount(useStore(desk)),
    '/holds': work && work.pulls + work.toClear + work.conflicts,
  };
  return (
    <header className="sidebar">
      <a className="skip-link" href="#main">
        {t('Skip to the page')}
      </a>
      <Brand name={name} logoUrl={imageUrl(logoId)} />
      <nav aria-label={t('Main // the navigation')}>
        {GROUPS.map((group, index) => (
          <div key={index}>
            {group
              .filter(({ to }) => to !== '/settings' || isAdmin())
              .map(({ to, label, icon: Icon }) => (
                <Link key={to} to={to} aria-current={path.startsWith(to) ? 'page' : undefined}>
                  <Icon />
                  {label}
                  <ToDo count={waiting[to] ?? 0} />
                </Link>
              ))}
          </div>
        ))}
      </nav>
      {hasBranches() && (
        <Select
          label={t('Working at // a branch')}
          options={branchOptions()}
          value={workingBranch().id}
          onChange={(id) => chosenBranch.update(() => ({ id }))}
        />
      )}
      <AccountMenu name={userName} />
    </header>
  );
}
