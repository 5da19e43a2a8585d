import type { Contents } from '@carrel/db/testing/libraries';

/**
 * What a migration does on purpose to stored values, by its name. One that renames, drops or
 * converts something says so here. One that only adds needs no entry.
 */
const CONVERSIONS: Record<string, (contents: Contents) => Contents> = {};

/** The rows that a stored library must have today. Its name begins with its format's. */
export function converted(library: string, stored: Contents): Contents {
  return Object.entries(CONVERSIONS)
    .filter(([migration]) => Number.parseInt(migration) > Number.parseInt(library))
    .reduce((contents, [, convert]) => convert(contents), stored);
}
