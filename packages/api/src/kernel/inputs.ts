import { phrase, refuse, say, toInstant } from '@carrel/domain';
import { z } from 'zod';

const MAX_NESTING = 16;
const MAX_AMOUNT = 1_000_000_000_000;

/** Without outer spaces, or the control characters that pasting brings along. */
function tidy(value: string): string {
  return value.replace(/[^\P{Cc}\t\n\r]/gu, '').trim();
}

export function text(maxLength: number): z.ZodString {
  return z
    .string()
    .overwrite(tidy)
    .min(1, phrase('Fill this in.'))
    .max(maxLength, say('Use at most {limit} characters.', { limit: maxLength }));
}

/** Optional text, where null and an empty string both mean none. */
export function textOrNone(maxLength: number): z.ZodType<string | null, string | null> {
  return z
    .string()
    .max(maxLength, say('Use at most {limit} characters.', { limit: maxLength }))
    .nullable()
    .transform((value) => tidy(value ?? '') || null);
}

export const id = z.string().min(1).max(64);
export const barcode = text(64);
export const reason = text(500);
export const date = z.iso.date(phrase('Write the date as YYYY-MM-DD.'));
export const instant = z.iso.datetime({ offset: true }).transform((time) => toInstant(time));
export const money = z
  .int(phrase('Give whole minor units: 1250 for 12.50.'))
  .min(0)
  .max(MAX_AMOUNT);
export const positiveMoney = money.min(1, phrase('Enter an amount above zero.'));
export const override = z.object({ reason });
export const languageTag = z
  .string()
  .max(35)
  .regex(/^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$/, phrase('Use a language code, such as en or es.'));

const requestId = z.string().min(1).max(200).optional();

/** The input of a mutation: these fields and an optional `requestId`. */
export function command<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape & { requestId: typeof requestId }> {
  return z.object({ ...shape, requestId });
}

/** What a use case is given: the parsed input, less the `requestId` that `writes` has dealt with. */
export type Input<Schema extends z.ZodType> = Omit<z.infer<Schema>, 'requestId'>;

/** The fields of an object that are not undefined. */
export function given<Fields extends object>(fields: Fields): Partial<Fields> {
  const defined: Partial<Fields> = {};
  for (const name of Object.keys(fields) as (keyof Fields)[]) {
    if (fields[name] !== undefined) defined[name] = fields[name];
  }
  return defined;
}

/** Refuses an input that is nested deeper than any procedure needs, before anything walks it. */
export function requireShallow(value: unknown, depth = 1): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > MAX_NESTING) {
    refuse(
      'INVALID_INPUT',
      say('The input is nested more than {limit} deep. Flatten it.', { limit: MAX_NESTING }),
    );
  }
  for (const inner of Object.values(value)) requireShallow(inner, depth + 1);
}
