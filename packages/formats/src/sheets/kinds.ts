import { phrase } from '@carrel/domain';
import type { ImportKind } from '../entries';
import { CATALOG_FIELDS } from './catalog-fields';
import { BRANCH_HEADERS, field, type FieldSpecs } from './field';
import { BALANCE_FIELDS, HOLD_FIELDS, LOAN_FIELDS, MEMBER_FIELDS } from './lending-fields';
import { OWN_FIELDS } from './own-fields';
import { PREFERENCE_FIELDS } from './preferences';

export const FIELDS: Record<ImportKind, FieldSpecs> = {
  catalog: { ...CATALOG_FIELDS, ...OWN_FIELDS },
  members: { ...MEMBER_FIELDS, ...PREFERENCE_FIELDS, ...OWN_FIELDS },
  loans: { ...LOAN_FIELDS, branch: field(phrase('Branch'), BRANCH_HEADERS), ...OWN_FIELDS },
  holds: { ...HOLD_FIELDS, ...OWN_FIELDS },
  balances: { ...BALANCE_FIELDS, ...OWN_FIELDS },
};

export const REQUIRED_FIELDS: Record<ImportKind, string[]> = {
  catalog: ['title'],
  members: ['card'],
  loans: ['card', 'barcode', 'dueDate'],
  holds: ['card'],
  balances: ['card', 'amount'],
};
