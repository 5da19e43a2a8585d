import {
  checkCustomValue,
  type CustomField,
  type CustomOwner,
  type CustomValue,
  type CustomValues,
} from '@carrel/domain';
import type { Inputs } from '@carrel/ui';
import { t } from '../i18n';
import type { Column } from '../shared/table';
import type { UrlState } from '../shared/url-state';
import { customName, fieldsOf, valueText } from './values';

export type CustomFilter = NonNullable<Inputs['titles']['list']['custom']>[number];

/** In the address a filter is `none`, `any`, `is:TEXT`, `is:CHOICE` or `is:FROM~TO`. */
export function spellFilter({ hasValue, contains, choice, from, to }: CustomFilter): string {
  if (hasValue !== undefined) return hasValue ? 'any' : 'none';
  return `is:${contains ?? choice ?? [from, to].join('~')}`;
}

/** Undefined for what the field cannot hold, so that an old or mistyped address does no harm. */
function readFilter(field: CustomField, spelled = ''): CustomFilter | undefined {
  const fieldId = field.id;
  if (spelled === 'any' || spelled === 'none') return { fieldId, hasValue: spelled === 'any' };
  if (!spelled.startsWith('is:')) return undefined;
  const wanted = spelled.slice('is:'.length);
  const isRange = field.type === 'number' || field.type === 'date';
  const [first, second] = (isRange ? wanted.split('~') : [wanted]).map((part) => {
    const checked = checkCustomValue(field, part);
    return checked.ok ? (checked.value ?? undefined) : undefined;
  });
  if (first === undefined && second === undefined) return undefined;
  if (isRange) return { fieldId, from: first, to: second };
  if (field.type === 'choice') return { fieldId, choice: String(first) };
  return { fieldId, contains: String(first).slice(0, 200) };
}

export function filterOn(field: CustomField, url: UrlState): CustomFilter | undefined {
  return readFilter(field, url.get(customName(field)));
}

/** For a list's input. Undefined when the address has none. */
export function customFilters(of: CustomOwner, url: UrlState): CustomFilter[] | undefined {
  const filters = fieldsOf(of).flatMap((field) => filterOn(field, url) ?? []);
  return filters.length > 0 ? filters : undefined;
}

export function describeFilter(field: CustomField, filter: CustomFilter): string {
  const { name } = field;
  const shown = (value?: CustomValue): string => valueText(field, value);
  const [from, to] = [shown(filter.from), shown(filter.to)];
  if (filter.hasValue === false) return t('{name}: no value', { name });
  if (filter.contains) return t('{name}: contains “{text}”', { name, text: filter.contains });
  if (filter.choice) return `${name}: ${shown(filter.choice)}`;
  if (from && to) return t('{name}: {from} to {to}', { name, from, to });
  if (from) return t('{name}: from {from}', { name, from });
  return to ? t('{name}: up to {to}', { name, to }) : t('{name}: any value', { name });
}

/** A list shows the values that it is filtered by. */
export function filteredColumns<Row extends { custom?: CustomValues | null }>(
  of: CustomOwner,
  filters: CustomFilter[] = [],
): Column<Row>[] {
  const shown = filters.filter(({ hasValue }) => hasValue !== false).map(({ fieldId }) => fieldId);
  return fieldsOf(of)
    .filter(({ id }) => shown.includes(id))
    .map((field) => ({
      // A header is a column's key, and Carrel may have one of this name.
      header: `${field.name} `,
      kind: field.type === 'date' ? 'nowrap' : undefined,
      cell: ({ custom }) => valueText(field, custom?.[field.id]),
    }));
}
