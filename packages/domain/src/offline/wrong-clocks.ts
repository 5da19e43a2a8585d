import type { Draft } from '../decision/draft';
import { refuse } from '../decision/refusal';
import { accruingFine } from '../money/fines';
import { addMillis, DAY, MINUTE, type Instant } from '../time/dates';
import type { Report, ReportKind } from './report';
import type { CopyPast } from './sightings';

/** Clocks that differ by less than this are both right. */
const CLOCK_SLACK_MILLIS = 5000;
/** A report from a clock this little fast is taken to have happened within as long of arriving. */
const DRIFT_MILLIS = 5 * MINUTE;
/** No device stays offline for so long. One whose battery ran out starts from an old date. */
const LONGEST_OUTAGE_MILLIS = 2 * 365 * DAY;
/** How far back a report of unknown time is supposed to have happened, at most. */
export const LIKELY_OUTAGE_MILLIS = 7 * DAY;

/** The time to go by, given the one that a device states. A time still to come counts as now. */
export function readClock(stated: Instant, now: Instant): Pick<Report, 'at' | 'clock'> {
  if (stated > addMillis(now, DRIFT_MILLIS)) return { at: now, clock: 'fast' };
  if (stated > addMillis(now, CLOCK_SLACK_MILLIS)) return { at: now, clock: 'a little fast' };
  if (stated < addMillis(now, -LONGEST_OUTAGE_MILLIS)) return { at: stated, clock: 'reset' };
  return { at: stated < now ? stated : now };
}

function cameBackSince(past: CopyPast, { device }: Report, since: Instant): boolean {
  return past.between('in', since).some((seen) => seen.device !== device || !seen.loanId);
}

/** Whether a report could mean something else if it happened some time before it arrived. */
function timeMatters(draft: Draft, past: CopyPast, kind: ReportKind, report: Report): boolean {
  const { copyId, at, clock } = report;
  if (clock !== 'fast') return cameBackSince(past, report, addMillis(at, -DRIFT_MILLIS));
  const since = addMillis(at, -LIKELY_OUTAGE_MILLIS);
  const cameBackLately = cameBackSince(past, report, since);
  if (kind === 'checkout') return cameBackLately || past.between('missing', since).length > 0;
  const open = draft.openLoanOn(copyId);
  if (!open) return past.loans().some((loan) => loan.finePosted > 0 || past.lostAt(loan));
  const isFined = open.finePosted + accruingFine(draft.policy, open, at) > 0;
  const wasKept = past.between('kept', since).length > 0;
  return isFined || (kind === 'checkin' && (cameBackLately || wasKept));
}

export function doubtClock(draft: Draft, past: CopyPast, kind: ReportKind, report: Report): void {
  const { clock } = report;
  if (clock === 'reset' || (clock && timeMatters(draft, past, kind, report))) {
    refuse(
      'CLOCK_WAS_WRONG',
      'The device’s clock was wrong, so it is not known when this happened.',
      { clock },
    );
  }
}
