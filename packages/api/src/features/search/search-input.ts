import { FORMATS, say } from '@carrel/domain';
import { CRITERION_FIELDS, SORT_ORDERS, type Criteria } from '@carrel/search';
import { z } from 'zod';

const LONGEST_QUERY = 500;
const MOST_CRITERIA = 30;

function criteriaWithin(depth: number): z.ZodType<Criteria, Criteria> {
  const criterion = z.object({ field: z.enum(CRITERION_FIELDS), text: z.string().max(200) });
  if (depth === 0) return criterion;
  const parts = z.array(criteriaWithin(depth - 1)).max(MOST_CRITERIA);
  const error = say(
    "Give '{field, text}', '{and: [...]}' or '{or: [...]}'. The fields are {fields}.",
    { fields: CRITERION_FIELDS.join(', ') },
  );
  return z.union([criterion, z.object({ and: parts }), z.object({ or: parts })], { error });
}

const values = z.array(z.string().max(1000)).max(50);
const year = z.int().min(-9999).max(9999);

const filters = z
  .strictObject({
    format: z.array(z.enum(FORMATS)).max(FORMATS.length),
    language: values,
    category: values,
    subject: values,
    tag: values,
    branch: values,
    available: z.boolean(),
    yearFrom: year,
    yearTo: year,
  })
  .partial();

const query = z
  .string()
  .overwrite((text) => text.slice(0, LONGEST_QUERY))
  .default('');

export const suggestInput = z.object({ query });

export const searchInput = z
  .object({
    query,
    criteria: criteriaWithin(3)
      .refine(
        (criteria) => textsOf(criteria).length <= MOST_CRITERIA,
        say('Use at most {limit} criteria.', { limit: MOST_CRITERIA }),
      )
      .optional(),
    filters: filters.default({}),
    sort: z.enum(SORT_ORDERS).default('relevance'),
    limit: z.int().min(0).max(200).default(20),
    offset: z.int().min(0).max(10_000).default(0),
    facets: z.boolean().default(false),
    group: z.boolean().default(false),
  })
  .prefault({});

export function textsOf(criteria: Criteria | undefined): string[] {
  if (!criteria) return [];
  return 'field' in criteria
    ? [criteria.text]
    : ('and' in criteria ? criteria.and : criteria.or).flatMap(textsOf);
}
