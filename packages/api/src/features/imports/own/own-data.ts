import { newId } from '@carrel/db';
import { FORMATS, phrase } from '@carrel/domain';
import { Rejection, type MayBeOwn } from '@carrel/formats';
import { z } from 'zod';
import { barcode, date, instant, money } from '../../../kernel';

// The shapes of the `carrel_data` column, as features/exports writes it.

/** Loans and entries keep their ids, which give their order. One from the future would upset it. */
export const keptId = z
  .string()
  .regex(/^[0-9a-z]{26}$/)
  .refine((id) => id.slice(0, 3) <= newId().slice(0, 3));
const name = z.string().min(1).max(200);
const days = z.int().min(0).max(36_500);

const titleData = z.object({ addedAt: instant, removedAt: instant }).partial();

const copyData = z
  .object({
    addedAt: instant,
    seenAt: instant,
    loans: z.int().min(0).max(1_000_000),
    at: name,
    goingTo: name,
    needsClearing: z.boolean(),
  })
  .partial();
export const catalogData = titleData.extend({ copy: copyData.optional() });
export type CatalogData = z.infer<typeof catalogData>;

export const memberData = z.object({
  formerCards: z.array(z.object({ number: barcode, replacedAt: instant })).default([]),
});

const terms = z.object({
  loanDays: days,
  maxRenewals: days,
  finePerDay: money,
  fineSteps: z.array(z.object({ fromDay: days, perDay: money })),
  graceDays: days,
  fineCap: money.nullable(),
  fineClosedDays: z.boolean(),
  chargeGraceDays: z.boolean(),
  source: name,
});

const loan = z
  .object({
    id: keptId,
    status: z.enum(['open', 'returned', 'lost']),
    branch: name,
    tier: name,
    format: z.enum(FORMATS),
    digital: z.boolean(),
    terms,
    lentAt: instant,
    lentOn: date,
    dueOn: date,
    dueAt: instant,
    renewals: z.array(
      z.object({ at: instant, previousDueOn: date, previousDueAt: instant, fine: money }),
    ),
    finePosted: money,
    endedAt: instant.nullable(),
    endedOn: date.nullable(),
    reviewAt: instant.nullable(),
  })
  .refine(({ status, lentAt, endedAt }) =>
    endedAt === null ? status === 'open' : status !== 'open' && endedAt >= lentAt,
  );
export type LoanData = z.infer<typeof loan>;

export const loanData = z.object({ loan, isNameless: z.boolean() }).partial();

export const holdData = z
  .object({
    placedAt: instant,
    /** As the plain columns had them. */
    placedOn: date,
    expiresOn: date,
    rank: z.int(),
    digital: z.boolean(),
    readyAt: instant,
    expiresAt: instant,
  })
  .partial();

export const entryData = z
  .object({
    chargeId: keptId,
    loanId: keptId,
    erasedMemberId: keptId,
    lost: z.object({ barcode, loan }),
  })
  .partial();

/** For a row of any other file, the shape with nothing in it. */
export function ownData<Shape extends z.ZodType>(shape: Shape, { own }: MayBeOwn): z.infer<Shape> {
  const result = shape.safeParse(own ?? {});
  if (result.success) return result.data;
  throw new Rejection(phrase('Its carrel_data cell is damaged. Export the file again.'));
}
