import { phrase } from '@carrel/domain';
import { field } from './field';

/** A column of each CSV export: as JSON, what only another Carrel library can use. */
export const OWN_FIELDS = { carrelData: field(phrase('Carrel’s own data'), '=carreldata') };
