import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { rich } from '../i18n';
import { isAdmin } from '../shared/library';

export function TryLabelHint(): ReactNode {
  if (!isAdmin()) return null;
  return (
    <p className="muted">
      {rich(
        'Labels and cards often scan with more digits than a file has. <link>Try one now</link>, and Carrel learns the difference.',
        { link: (text) => <Link to="/settings/barcodes">{text}</Link> },
      )}
    </p>
  );
}
