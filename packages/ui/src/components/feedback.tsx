import {
  CircleAlert,
  CircleCheck,
  Info,
  LoaderCircle,
  TriangleAlert,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

export type Tone = 'neutral' | 'brand' | 'success' | 'warning' | 'danger' | 'info';

export const TONE_ICONS: Record<Tone, LucideIcon> = {
  neutral: Info,
  brand: Info,
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

interface Toned {
  tone?: Tone;
  icon?: LucideIcon;
  children?: ReactNode;
}

export function Badge({ tone = 'neutral', icon: Icon, children }: Toned): ReactElement {
  return (
    <span className="ui-badge" data-tone={tone}>
      {Icon && <Icon />}
      {children}
    </span>
  );
}

export function Alert(props: Toned & { title?: string; action?: ReactNode }): ReactElement {
  const { tone = 'info', icon: Icon = TONE_ICONS[tone], title, action, children } = props;
  return (
    <div className="ui-alert" data-tone={tone} role={tone === 'danger' ? 'alert' : 'status'}>
      <Icon />
      <div>
        {title && <strong className="ui-alert__title">{title}</strong>}
        {children}
      </div>
      {action}
    </div>
  );
}

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children }: EmptyStateProps): ReactElement {
  return (
    <div className="ui-empty">
      <Icon />
      <strong>{title}</strong>
      {children}
    </div>
  );
}

export function Loading({ label }: { label: string }): ReactElement {
  return (
    <output className="ui-loading">
      <LoaderCircle className="ui-spinner" />
      <span className="visually-hidden">{label}</span>
    </output>
  );
}
