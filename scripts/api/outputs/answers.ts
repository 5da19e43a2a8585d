// Never run: the compiler is asked what these types come to.
import type { AppRouter } from '@carrel/api';
import type { inferRouterOutputs } from '@trpc/server';
import type { jsonResult } from '../../../apps/server/src/imports/print-result';

/** Each procedure's answer as it arrives in JSON, nested as the router is. */
export type Procedures = inferRouterOutputs<AppRouter>;

/** What commands print for programs to read. */
export interface Printed {
  'carrel import --json': ReturnType<typeof jsonResult>;
}
