import { numbersMeantBy } from '@carrel/domain';
import type { Criteria, SearchRequest } from '@carrel/search';
import type { View } from '../../kernel';
import { formatsIn, matchCopies } from '../../records';

async function barcodesLabelled(view: View, text: string): Promise<string[]> {
  if (numbersMeantBy(formatsIn(view, 'copy'), text).length === 0) return [];
  return (await matchCopies(view, text)).map(({ copy }) => copy.barcode);
}

async function widen(view: View, criteria: Criteria): Promise<Criteria> {
  if ('field' in criteria) {
    const barcodes =
      criteria.field === 'barcode' ? await barcodesLabelled(view, criteria.text) : [];
    if (barcodes.length === 0) return criteria;
    return { or: barcodes.map((text) => ({ field: 'barcode', text })) };
  }
  const parts: Criteria[] = [];
  for (const part of 'and' in criteria ? criteria.and : criteria.or) {
    parts.push(await widen(view, part));
  }
  return 'and' in criteria ? { and: parts } : { or: parts };
}

/** The index holds barcodes as the records have them, so a label is looked up first. */
export async function withLabels(view: View, request: SearchRequest): Promise<SearchRequest> {
  if (formatsIn(view, 'copy').length === 0) return request;
  return {
    ...request,
    barcodes: await barcodesLabelled(view, request.query ?? ''),
    criteria: request.criteria && (await widen(view, request.criteria)),
  };
}
