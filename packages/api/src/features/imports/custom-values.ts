import {
  checkCustomValue,
  CUSTOM_LIMITS,
  customFieldsOf,
  customKey,
  editedValues,
  findChoice,
  say,
  type CustomField,
  type CustomOwner,
  type CustomValues,
} from '@carrel/domain';
import { shortened, type CustomCell } from '@carrel/formats';
import type { PolicyPlan } from './policy-plan';

type HasCustom = { custom?: CustomValues | null };

function fieldFor(plan: PolicyPlan, cell: CustomCell): CustomField | undefined {
  const fields = customFieldsOf(plan.current, cell.of);
  const key = customKey(cell.name);
  const known = fields.find(({ name }) => name === cell.name || customKey(name) === key);
  return known ?? (fields.length < CUSTOM_LIMITS.fields ? plan.addField(cell) : undefined);
}

function withChoice(plan: PolicyPlan, field: CustomField, name: string): CustomField {
  const hasRoom = field.choices.length < CUSTOM_LIMITS.choices && name.length <= CUSTOM_LIMITS.name;
  const isNew = field.type === 'choice' && name !== '' && !findChoice(field, name);
  return isNew && hasRoom ? plan.addChoice(field, name) : field;
}

/** What a row says in the library's own fields. Plans the fields and choices that are still missing. */
export function statedCustom(
  plan: PolicyPlan,
  of: CustomOwner,
  { value, warn }: { value: { custom?: CustomCell[] }; warn(message: string): void },
): HasCustom {
  if (!value.custom) return {};
  const values: CustomValues = {};
  for (const cell of value.custom.filter((each) => each.of === of)) {
    const found = fieldFor(plan, cell);
    const field = found && withChoice(plan, found, cell.text);
    const checked = field && checkCustomValue(field, cell.text);
    if (field && checked?.ok) {
      if (checked.value !== null) values[field.id] = checked.value;
      continue;
    }
    const blanks = { name: cell.name, text: shortened(cell.text) };
    const cause = say(
      'The custom field "{name}" cannot take "{text}", which was left out.',
      blanks,
    );
    warn(checked && !checked.ok ? [cause, checked.refusal.message].join(' ') : cause);
  }
  return Object.keys(values).length > 0 ? { custom: values } : {};
}

/** A record's custom values are written whole, so those that the row lacks are added to its own. */
export function withHeldValues<Stated extends HasCustom>(
  policy: { customFields: readonly CustomField[] },
  of: CustomOwner,
  stated: Stated,
  { custom: held = null }: HasCustom,
): Stated {
  if (!stated.custom) return stated;
  return { ...stated, custom: editedValues(policy, of, held, stated.custom) };
}
