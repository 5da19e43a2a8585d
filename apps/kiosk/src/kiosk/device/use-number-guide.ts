import { NO_GUIDE, type NumberGuide } from '@carrel/domain';
import type { Api } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { stored } from '../../shell/stored';

const lastKnown = stored<NumberGuide>('numbers');
const SHORTEST_REFRESH_MS = 15_000;

/** Kept on the device, so that it still tells cards from books after a restart with no server. */
export function useNumberGuide({ trpc, queryClient }: Api): NumberGuide {
  const [remembered] = useState(lastKnown.read);
  const { data } = useQuery(
    trpc.circulation.numberGuide.queryOptions(undefined, {
      refetchInterval: ({ state }) => Math.max(SHORTEST_REFRESH_MS, state.data?.freshForMs ?? 0),
    }),
    queryClient,
  );
  useEffect(() => data && lastKnown.write(data), [data]);
  return data ?? remembered ?? NO_GUIDE;
}
