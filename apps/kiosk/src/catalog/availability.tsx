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

/** The latest counts by title. The server starts each connection with all of them, so none is missed. */
export function useLiveCounts(titleIds: string[]): Partial<Record<string, Counts>> {
  const { trpc } = useSession();
  const [counts, setCounts] = useState<Partial<Record<string, Counts>>>({});
  useSubscription(
    trpc.catalog.onAvailability.subscriptionOptions(
      { titleIds },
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
