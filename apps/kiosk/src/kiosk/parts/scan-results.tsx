import { Badge, type Tone } from '@carrel/ui';
import { Check, CloudUpload, Hand, Hourglass, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { Cover } from '../../catalog/cover';
import { useWording } from '../../shell/display';
import type { Wording } from '../../shell/wording';
import type { Book, Scan } from '../visit/machine/state';
import { BinPicture } from './pictures';
import { explain } from './trouble';

interface Verdict {
  tone: Tone;
  /** Without one, a bin is drawn. */
  icon?: LucideIcon;
  headline: string;
  lines: string[];
  /** For the list of earlier scans. */
  short: string;
}

export function nameOf({ title, barcode }: Book, { t }: Wording): string {
  return title?.title ?? t('Item {barcode}', { barcode });
}

function verdictOn({ kind, outcome }: Scan, wording: Wording): Verdict {
  const { t, day, money } = wording;
  const isBorrowing = kind === 'checkout';
  switch (outcome.state) {
    case 'pending':
      return {
        tone: 'neutral',
        icon: Hourglass,
        headline: t('One moment…'),
        lines: [],
        short: t('One moment…'),
      };
    case 'borrowed': {
      const { dueOn, alreadyOnLoan } = outcome.checkout;
      const date = day(dueOn);
      const headline = t(
        alreadyOnLoan ? 'You have this already. It is due {date}' : 'It’s yours until {date}',
        { date },
      );
      return {
        tone: 'success',
        icon: Check,
        headline,
        lines: [],
        short: t('Due {date}', { date }),
      };
    }
    case 'returned': {
      const { bin, fine, loanId } = outcome.checkin;
      const where = t(bin === 'returns' ? 'Put it in the returns bin' : 'Put it in the staff bin');
      if (loanId === null) {
        const headline = t('This was not on loan');
        return { tone: 'warning', headline, lines: [where], short: t('Not on loan') };
      }
      const lines = [
        fine > 0
          ? t('Returned late. A fine of {amount} was added to the account.', {
              amount: money(fine),
            })
          : t('Returned. Thank you!'),
      ];
      return {
        tone: bin === 'returns' ? 'success' : 'info',
        headline: where,
        lines,
        short: t(bin === 'returns' ? 'Returns bin' : 'Staff bin'),
      };
    }
    case 'queued':
      return {
        tone: 'warning',
        icon: CloudUpload,
        headline: t('Saved, but not yet confirmed'),
        lines: [
          t(
            isBorrowing
              ? 'You may take it. Check your account later for the due date.'
              : 'Put it in the staff bin. It will count as returned at this time.',
          ),
        ],
        short: t('Not yet confirmed'),
      };
    case 'refused': {
      const headline = t(isBorrowing ? 'This was not borrowed' : 'This was not returned');
      return {
        tone: 'danger',
        icon: Hand,
        headline,
        lines: explain(outcome.trouble, wording),
        short: headline,
      };
    }
  }
}

export function LatestScan({ scan }: { scan: Scan }): ReactElement {
  const wording = useWording();
  const { tone, icon: Icon, headline, lines } = verdictOn(scan, wording);
  const { title, issue } = scan;
  return (
    <div className="verdict" data-tone={tone}>
      {Icon ? (
        <span className="verdict__sign">
          <Icon />
        </span>
      ) : (
        <BinPicture />
      )}
      <div>
        <p className="verdict__title">{nameOf(scan, wording)}</p>
        {issue && <p className="verdict__title">{issue}</p>}
        <h2>{headline}</h2>
        {lines.map((line) => (
          <p key={line}>{line}</p>
        ))}
      </div>
      {title && <Cover title={title} />}
    </div>
  );
}

export function ScanList({ scans }: { scans: Scan[] }): ReactElement {
  const wording = useWording();
  return (
    <ul className="scan-list">
      {scans.map((scan) => {
        const { tone, short } = verdictOn(scan, wording);
        const { title, issue } = scan;
        return (
          <li key={scan.kind + scan.barcode}>
            {title ? <Cover title={title} /> : <span className="scan-list__blank" />}
            <strong>
              {nameOf(scan, wording)}
              {issue && <span className="scan-list__issue">{issue}</span>}
            </strong>
            <Badge tone={tone}>{short}</Badge>
          </li>
        );
      })}
    </ul>
  );
}
