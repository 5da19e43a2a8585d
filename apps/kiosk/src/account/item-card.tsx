import type { ReactElement, ReactNode } from 'react';
import { Cover, type TitleBrief } from '../catalog/cover';

interface ItemCardProps {
  title: TitleBrief;
  /** In place of the title's own, such as with a volume. */
  heading?: string;
  actions?: ReactNode;
  children: ReactNode;
}

/** One loan or hold, in a list of class `items`. */
export function ItemCard({ title, heading, actions, children }: ItemCardProps): ReactElement {
  return (
    <li className="item card">
      <Cover title={title} />
      <div className="item__words">
        <h2 dir="auto">{heading ?? title.title}</h2>
        <p className="muted">{title.authors[0]}</p>
        {children}
      </div>
      {actions && <div className="item__actions">{actions}</div>}
    </li>
  );
}
