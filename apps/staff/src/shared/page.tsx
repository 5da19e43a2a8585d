import { Badge, buttonClass, type ButtonProps } from '@carrel/ui';
import { ChevronLeft, type LucideIcon } from 'lucide-react';
import { useId, type ReactElement, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { t } from '../i18n';
import { number } from './format';

export interface PageLink {
  to: string;
  label: string;
  count?: number;
}

interface PageProps {
  title: string;
  /** One line under the title. */
  lead?: ReactNode;
  back?: PageLink;
  actions?: ReactNode;
  tabs?: (PageLink | false)[];
  children?: ReactNode;
}

export function Page({ title, lead, back, actions, tabs, children }: PageProps): ReactElement {
  return (
    <div className="page">
      <title>{`${title} · Carrel`}</title>
      <header className="page__header">
        <div>
          {back && (
            <Link to={back.to} className="page__back">
              <ChevronLeft />
              {back.label}
            </Link>
          )}
          <h1>{title}</h1>
          {lead && <div className="page__lead">{lead}</div>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
      {tabs && <TabLinks label={t('{page} sections', { page: title })} tabs={tabs} />}
      {children}
    </div>
  );
}

/** Tabs that are links, so that each has an address. */
export function TabLinks({
  label,
  tabs,
}: {
  label: string;
  tabs: (PageLink | false)[];
}): ReactElement {
  const [path] = useLocation();
  const shown = tabs.filter((tab) => tab !== false);
  const current = shown.findLast(({ to }) => `${path}/`.startsWith(`${to.split('?')[0]}/`));
  return (
    <nav className="tab-links" aria-label={label}>
      {shown.map((tab) => (
        <Link key={tab.to} to={tab.to} aria-current={tab === current ? 'page' : undefined}>
          {tab.label}
          {Boolean(tab.count) && <Badge>{number(tab.count ?? 0)}</Badge>}
        </Link>
      ))}
    </nav>
  );
}

interface SectionProps {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A card with a heading. */
export function Section({ title, lead, actions, children }: SectionProps): ReactElement {
  const id = useId();
  return (
    <section className="card section" aria-labelledby={id}>
      <header>
        <div>
          <h2 id={id}>{title}</h2>
          {lead && <p className="muted">{lead}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </section>
  );
}

interface LinkButtonProps extends Pick<ButtonProps, 'variant' | 'size'> {
  to: string;
  icon?: LucideIcon;
  children: ReactNode;
}

export function LinkButton({ to, icon: Icon, children, ...look }: LinkButtonProps): ReactElement {
  return (
    <Link to={to} className={buttonClass(look)}>
      {Icon && <Icon />}
      {children}
    </Link>
  );
}

/** Named values. Those with nothing to show are left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactElement {
  const known = Object.entries(facts).filter(([, value]) => value || value === 0);
  return (
    <dl className="facts">
      {known.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
