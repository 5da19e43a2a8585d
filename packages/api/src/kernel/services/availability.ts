/** It says how many, never who. */
export interface Availability {
  titleId: string;
  /** Copies that can be borrowed now. */
  available: number;
  /** Copies that the library has: all but the lost and withdrawn. */
  copies: number;
  /** Holds that are waiting for a copy. */
  holds: number;
}

export interface AvailabilityService {
  /** Yields each title's availability now and on every change, so a reconnect misses nothing. */
  watch(titleIds: string[], signal: AbortSignal | undefined): AsyncGenerator<Availability>;
}
