import { phrase, type SkipReason } from '@carrel/domain';
import { Badge, type Tone } from '@carrel/ui';
import type { ReactElement } from 'react';
import { useWording } from '../shell/display';
import { branchName, useLibrary } from '../shell/library';
import type { Wording } from '../shell/wording';
import type { Hold } from './queries';

interface Progress {
  tone: Tone;
  headline: string;
  note?: string | null;
}

const SKIPPED_BECAUSE: Record<Exclude<SkipReason, 'paused'>, string> = {
  suspended: phrase('You keep your place, but copies go to others until your fines are paid.'),
  blocked: phrase('You keep your place, but copies go to others while your account is blocked.'),
  expired: phrase('You keep your place, but copies go to others until you renew your membership.'),
  barred: phrase('Your membership does not let you borrow this format. Please ask at the desk.'),
  no_copy: phrase('We have no copy to lend just now. You keep your place in case we get one.'),
};

function progressOf(hold: Hold, { t, date, time }: Wording, timeZone?: string): Progress {
  const { status, expiresAt, position, resumeOn, skipped, estimatedWaitDays: days } = hold;
  if (status === 'ready') {
    const note =
      expiresAt && t('We will keep it until {time}', { time: time(expiresAt, timeZone) });
    return { tone: 'success', headline: t('Ready to collect'), note };
  }
  if (status === 'in_transit') return { tone: 'info', headline: t('On its way') };
  const place = position === null ? null : t('Number {position, number} in line', { position });
  if (hold.paused) {
    const headline = resumeOn ? t('Paused until {date}', { date: date(resumeOn) }) : t('Paused');
    return { tone: 'neutral', headline, note: place };
  }
  if (place === null) return { tone: 'info', headline: t('It should be ready soon') };
  if (skipped && skipped !== 'paused')
    return { tone: 'warning', headline: place, note: t(SKIPPED_BECAUSE[skipped]) };
  const note =
    days === null
      ? null
      : t(
          days === 0
            ? 'It should be ready soon'
            : '{count, plural, one {About # day to wait} other {About # days to wait}}',
          { count: days },
        );
  return { tone: 'brand', headline: place, note };
}

/** A hold's place in line and its wait, or until when it can be collected. */
export function HoldProgress({ hold }: { hold: Hold }): ReactElement {
  const wording = useWording();
  const library = useLibrary();
  const zone = library.branches.find(({ id }) => id === hold.pickupBranchId)?.timeZone;
  const { tone, headline, note } = progressOf(hold, wording, zone);
  const branch = hold.digital ? undefined : branchName(library, hold.pickupBranchId);
  return (
    <>
      <Badge tone={tone}>{headline}</Badge>
      {note && <p className="item__note">{note}</p>}
      {branch && <p className="item__note">{`${wording.t('Pick up at')} ${branch}`}</p>}
    </>
  );
}
