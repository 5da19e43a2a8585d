import { ERASED_NAME, withIssue } from '@carrel/domain';
import { BookCover } from '@carrel/ui';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'wouter';
import { imageUrl } from '../api';
import { fromServer, t } from '../i18n';

export interface TitleBrief {
  id: string;
  title: string;
  authors: string[];
  coverId: string | null;
}

export function Cover({
  title,
  width,
}: {
  title: Omit<TitleBrief, 'id'>;
  width: string;
}): ReactElement {
  return (
    <BookCover
      title={title.title}
      author={title.authors[0]}
      src={imageUrl(title.coverId)}
      width={width}
    />
  );
}

interface TitleLinkProps {
  title: TitleBrief;
  /** Leads to this copy instead, and shows its barcode. */
  copy?: { id: string; barcode: string };
  issue?: string | null;
  note?: ReactNode;
}

const LONGEST_BEFORE_ISSUE = 32;

/** A long line loses its end, which must not be the volume. */
function shortened(title: string): string {
  const letters = [...title];
  if (letters.length <= LONGEST_BEFORE_ISSUE) return title;
  return `${letters.slice(0, LONGEST_BEFORE_ISSUE).join('').trimEnd()}…`;
}

/** A small cover, the title as a link, and under it the authors or some other note. */
export function TitleLink({ title, copy, issue, note }: TitleLinkProps): ReactElement {
  return (
    <div className="title-link">
      <Cover title={title} width="1.6rem" />
      <div>
        <Link to={copy ? `/catalog/copies/${copy.id}` : `/catalog/titles/${title.id}`} dir="auto">
          {withIssue(issue ? shortened(title.title) : title.title, issue)}
        </Link>
        <small>
          {copy ? <span className="code">{copy.barcode}</span> : (note ?? title.authors.join('; '))}
        </small>
      </div>
    </div>
  );
}

/** A member's own name, or the words that stand for an erased one. */
export function shownName(name: string | null): string | null {
  return name === ERASED_NAME ? fromServer(name) : name;
}

export function MemberLink({ id, name }: { id: string | null; name: string | null }): ReactElement {
  return id ? (
    <Link to={`/members/${id}`}>{shownName(name)}</Link>
  ) : (
    <span className="muted">{t('Not kept // who the member was')}</span>
  );
}

export function CopyLink({ id, barcode }: { id: string; barcode: string }): ReactElement {
  return (
    <Link to={`/catalog/copies/${id}`} className="code">
      {barcode}
    </Link>
  );
}
