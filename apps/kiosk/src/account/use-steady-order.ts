import { useState } from 'react';

/** Keeps rows where they were first shown, however a later answer sorts them. New ones go last. */
export function useSteadyOrder<Row extends { id: string }>(
  rows: Row[] | undefined,
): Row[] | undefined {
  const [order, setOrder] = useState<string[]>([]);
  const added = rows?.map(({ id }) => id).filter((id) => !order.includes(id)) ?? [];
  const ids = [...order, ...new Set(added)];
  if (added.length > 0) setOrder(ids);
  return rows && ids.flatMap((id) => rows.find((row) => row.id === id) ?? []);
}
