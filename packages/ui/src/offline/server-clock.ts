/** What a device remembers of the server's clock, to go by while the server is away. */
export interface ClockReading {
  /** The server's clock less this device's, which may be wrong. */
  clockOffsetMs: number;
  /** The latest time known to have come, by the server's clock. */
  latestMs?: number;
}

export function clockReading(serverMs: number, deviceMs: number): ClockReading {
  return { latestMs: serverMs, clockOffsetMs: serverMs - deviceMs };
}

/** A device that restarts with a flat battery may think it is 1970, so time only goes on. */
export function serverTime(reading: ClockReading | null | undefined, deviceMs: number): number {
  return Math.max(deviceMs + (reading?.clockOffsetMs ?? 0), reading?.latestMs ?? 0);
}
