import { decide, Refused, type Draft } from '@carrel/domain';
import { changedFields, type View } from '../../kernel';
import { momentOf, type Slice } from '../../records';
import { isBlank } from './marks';

function pick<Fields extends object>(fields: Fields, names: (keyof Fields)[]): Partial<Fields> {
  return Object.fromEntries(names.map((name) => [name, fields[name]])) as Partial<Fields>;
}

export interface Edit<Fields> {
  after: Partial<Fields>;
  before: Partial<Fields>;
  isEmpty: boolean;
}

/** The fields that a file states and a record has otherwise. A blank states nothing. */
export function editOf<Fields extends object>(
  current: Fields,
  stated: { [Name in keyof Fields]?: Fields[Name] | null },
  comparedWith: Fields = current,
): Edit<Fields> {
  const values = stated as Fields;
  const names = changedFields(comparedWith, values).filter((name) => !isBlank(values[name]));
  return { after: pick(values, names), before: pick(current, names), isEmpty: names.length === 0 };
}

/** Throws what the rules would refuse, and saves nothing. */
export function rehearse<Result>(
  view: View,
  slice: Slice,
  command: (draft: Draft) => Result,
): Result {
  const decision = decide(slice.records(), momentOf(view), command);
  if (!decision.ok) throw new Refused(decision.refusals);
  return decision.result;
}
