import { Badge, type Tone } from '@carrel/ui';
import { Check, CloudUpload, Hand, Hourglass, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { Cover, type TitleBrief } from '../../catalog/cover';
import { useWording } from '../../shell/display';
import type { Wording } from '../../shell/wording';
import type { Scan } from '../visit/state';
import { BinPicture } from './pictures';
import { explain } from './trouble';

interface Verdict {
  tone: Tone;
  /** Without one, a bin is drawn. */
  icon?: LucideIcon;
  title?: TitleBrief;
  /** Shown apart from the title, which is cut short when long. */
  issue?: string | null;
  headline: string;
  lines: string[];
  /** For the list of earlier scans. */
  short: string;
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
      const { title, issue, dueOn, alreadyOnLoan } = outcome.checkout;
      const date = day(dueOn);
      const headline = t(
        alreadyOnLoan ? 'You have this already. It is due {date}' : 'It’s yours until {date}',
        { date },
      );
      return {
        tone: 'success',
        icon: Check,
        title,
        issue,
        headline,
        lines: [],
        short: t('Due {date}', { date }),
      };
    }
    case 'returned': {
      const { title, issue, bin, fine, loanId } = outcome.checkin;
      const thanks = t(loanId === null ? 'This was not on loan.' : 'Returned. Thank you!');
      const lines = [
        fine > 0
          ? t('Returned late. A fine of {amount} was added to the account.', {
              amount: money(fine),
            })
          : thanks,
      ];
      return {
        tone: bin === 'returns' ? 'success' : 'info',
        title,
        issue,
        headline: t(bin === 'returns' ? 'Put it in the returns bin' : 'Put it in the staff bin'),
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
        title: outcome.title,
        issue: outcome.issue,
        headline,
        lines: explain(outcome.trouble, wording),
        short: headline,
      };
    }
  }
}

export function LatestScan({ scan }: { scan: Scan }): ReactElement {
  const wording = useWording();
  const { tone, icon: Icon, title, issue, headline, lines } = verdictOn(scan, wording);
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
        <p className="verdict__title">
          {title?.title ?? wording.t('Item {barcode}', { barcode: scan.barcode })}
        </p>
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
        const { tone, title, issue, short } = verdictOn(scan, wording);
        return (
          <li key={scan.kind + scan.barcode}>
            {title ? <Cover title={title} /> : <span className="scan-list__blank" />}
            <strong>
              {title?.title ?? wording.t('Item {barcode}', { barcode: scan.barcode })}
              {issue && <span className="scan-list__issue">{issue}</span>}
            </strong>
            <Badge tone={tone}>{short}</Badge>
          </li>
        );
      })}
    </ul>
  );
}
