import { Badge } from '@carrel/ui';
import { useSubscription } from '@trpc/tanstack-react-query';
import { Check, Clock } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useWording } from '../shell/display';
import { useSession } from '../shell/session';

interface Counts {
  available: number;
  copies: number;
  holds: number;
}

export type LiveCounts = Partial<Record<string, Counts>>;

/** As many titles as one subscription takes. */
const MOST_FOLLOWED = 200;

/** The latest counts by title. The server starts each connection with all of them, so none is missed. */
export function useLiveCounts(titleIds: string[]): LiveCounts {
  const { trpc } = useSession();
  const [counts, setCounts] = useState<LiveCounts>({});
  useSubscription(
    trpc.catalog.onAvailability.subscriptionOptions(
      { titleIds: titleIds.slice(0, MOST_FOLLOWED) },
      {
        enabled: titleIds.length > 0,
        onData: (latest) => setCounts((known) => ({ ...known, [latest.titleId]: latest })),
      },
    ),
  );
  return counts;
}

export function AvailabilityBadge({ counts }: { counts: Counts }): ReactElement {
  const { t } = useWording();
  const { available, copies, holds } = counts;
  if (copies === 0) return <Badge>{t('No copies')}</Badge>;
  if (available > 0) {
    return (
      <Badge tone="success" icon={Check}>
        {t(
          '{count, plural, one {# of {copies, number} available} other {# of {copies, number} available}}',
          { count: available, copies },
        )}
      </Badge>
    );
  }
  return (
    <Badge tone="warning" icon={Clock}>
      {t(
        holds > 0
          ? '{count, plural, one {None available · # waiting} other {None available · # waiting}}'
          : 'None available',
        { count: holds },
      )}
    </Badge>
  );
}
