import { newId } from '@carrel/db';
import { customFields } from '@carrel/db/schema/custom-fields';
import {
  CUSTOM_LIMITS,
  CUSTOM_OWNERS,
  CUSTOM_TYPES,
  customFieldOf,
  customFieldsOf,
  findChoice,
  refuse,
  say,
  type CustomChoice,
  type CustomField,
} from '@carrel/domain';
import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { command, id, text, type Input, type Tx, type View } from '../../kernel';
import { policyChanged } from '../../records';
import { countValues, eraseValues } from './held-values';
import { oneLine, requireSound } from './sound-field';

const name = text(CUSTOM_LIMITS.name);
const choiceInput = z.object({ id: id.optional(), name });
/** Says that the values which records hold may go with the field, or with a choice. */
const mayErase = z.boolean().optional();

export const createFieldInput = command({
  of: z.enum(CUSTOM_OWNERS),
  name,
  type: z.enum(CUSTOM_TYPES),
  choices: z.array(name).max(CUSTOM_LIMITS.choices).optional(),
  shownToPatrons: z.boolean().optional(),
});
export const updateFieldInput = command({
  fieldId: id,
  name: name.optional(),
  /** The whole list, in order. One with an `id` is renamed, and one left out is removed. */
  choices: z.array(choiceInput).max(CUSTOM_LIMITS.choices).optional(),
  shownToPatrons: z.boolean().optional(),
  eraseValues: mayErase,
});
export const moveFieldInput = command({ fieldId: id, position: z.int().min(0) });
export const removeFieldInput = command({ fieldId: id, eraseValues: mayErase });

export type NewCustomField = Omit<Input<typeof createFieldInput>, 'choices'> & {
  id?: string;
  /** By name, or with the ids that they are to have. */
  choices?: (string | CustomChoice)[];
};

export async function listCustomFields(view: View): Promise<(CustomField & { records: number })[]> {
  const listed = [];
  for (const field of view.policy.customFields) {
    listed.push({ ...field, records: await countValues(view, field) });
  }
  return listed;
}

function about(field: CustomField): Record<string, string> {
  return { id: field.id, name: field.name, fieldOf: field.of };
}

function namesOf(choices: CustomChoice[]): string[] {
  return choices.map((choice) => choice.name);
}

export async function createCustomField(tx: Tx, input: NewCustomField): Promise<CustomField> {
  const field: CustomField = {
    id: input.id ?? newId(),
    of: input.of,
    name: oneLine(input.name),
    type: input.type,
    choices: (input.choices ?? [])
      .map((choice) => (typeof choice === 'string' ? { id: newId(), name: choice } : choice))
      .map((choice) => ({ id: choice.id, name: oneLine(choice.name) })),
    shownToPatrons: input.shownToPatrons ?? false,
  };
  requireSound(tx.policy, field);
  const position = sql`(select coalesce(max(position), 0) + 1 from custom_fields)`;
  await tx.db.insert(customFields).values({ ...field, position });
  const { type: fieldType, shownToPatrons } = field;
  const data = { ...about(field), fieldType, choices: namesOf(field.choices), shownToPatrons };
  await policyChanged(tx, { type: 'custom_field.added', data });
  return field;
}

async function saveField(tx: Tx, before: CustomField, after: CustomField): Promise<void> {
  const changes = {
    ...(after.name !== before.name && { newName: after.name }),
    ...(JSON.stringify(after.choices) !== JSON.stringify(before.choices) && {
      choices: namesOf(after.choices),
    }),
    ...(after.shownToPatrons !== before.shownToPatrons &&
      (after.shownToPatrons ? { shownToPatrons: true } : { hiddenFromPatrons: true })),
  };
  if (Object.keys(changes).length === 0) return;
  const { id: fieldId, ...columns } = after;
  await tx.db.update(customFields).set(columns).where(eq(customFields.id, fieldId));
  await policyChanged(tx, { type: 'custom_field.updated', data: { ...about(before), ...changes } });
}

/** A choice given by name alone is the one of that name, unless that one is being renamed. */
function choicesAfter(field: CustomField, given: z.infer<typeof choiceInput>[]): CustomChoice[] {
  const claimed = given.flatMap((choice) => choice.id ?? []);
  const unclaimed = field.choices.filter((choice) => !claimed.includes(choice.id));
  if (unclaimed.length + claimed.length !== field.choices.length) {
    refuse('CHOICE_NOT_FOUND', 'A choice is listed twice, or is gone. Load the field again.');
  }
  return given.map((choice) => ({
    id: choice.id ?? findChoice({ ...field, choices: unclaimed }, choice.name)?.id ?? newId(),
    name: oneLine(choice.name),
  }));
}

async function requireUnheld(tx: Tx, field: CustomField, choice: CustomChoice): Promise<void> {
  const records = await countValues(tx, field, [choice.id]);
  if (records === 0) return;
  refuse(
    'CHOICE_IN_USE',
    say(
      '{records, plural, one {# record has} other {# records have}} the choice “{name}”. Keep the choice, or confirm that it is to be erased.',
      { records, name: choice.name },
    ),
    { choiceId: choice.id, records },
  );
}

export async function updateCustomField(
  tx: Tx,
  edit: Input<typeof updateFieldInput>,
): Promise<CustomField> {
  const before = customFieldOf(tx.policy, edit.fieldId);
  const after: CustomField = {
    ...before,
    name: oneLine(edit.name ?? before.name),
    choices: edit.choices ? choicesAfter(before, edit.choices) : before.choices,
    shownToPatrons: edit.shownToPatrons ?? before.shownToPatrons,
  };
  requireSound(tx.policy, after);
  const kept = new Set(after.choices.map((choice) => choice.id));
  const gone = before.choices.filter((choice) => !kept.has(choice.id));
  if (!edit.eraseValues) for (const choice of gone) await requireUnheld(tx, before, choice);
  else if (gone.length > 0) {
    const goneIds = gone.map((choice) => choice.id);
    await eraseValues(tx, before, goneIds);
  }
  await saveField(tx, before, after);
  return after;
}

/** Answers with the choice of that name if the field has it already. */
export async function addCustomChoice(
  tx: Tx,
  input: { fieldId: string; name: string; id?: string },
): Promise<CustomChoice> {
  const before = customFieldOf(tx.policy, input.fieldId);
  const known = findChoice(before, input.name);
  if (known) return known;
  const choice = { id: input.id ?? newId(), name: oneLine(input.name) };
  const after = { ...before, choices: [...before.choices, choice] };
  requireSound(tx.policy, after);
  await saveField(tx, before, after);
  return choice;
}

/** The position counts from 0, among the fields of the same kind of record. */
export async function moveCustomField(tx: Tx, input: Input<typeof moveFieldInput>): Promise<void> {
  const field = customFieldOf(tx.policy, input.fieldId);
  const before = customFieldsOf(tx.policy, field.of);
  const after = before.filter((other) => other !== field).toSpliced(input.position, 0, field);
  if (after.indexOf(field) === before.indexOf(field)) return;
  for (const [position, each] of after.entries()) {
    await tx.db.update(customFields).set({ position }).where(eq(customFields.id, each.id));
  }
  const data = { ...about(field), position: after.indexOf(field) + 1 };
  await policyChanged(tx, { type: 'custom_field.moved', data });
}

/** Answers with how many records held a value. */
export async function removeCustomField(
  tx: Tx,
  input: Input<typeof removeFieldInput>,
): Promise<{ records: number }> {
  const field = customFieldOf(tx.policy, input.fieldId);
  const records = await countValues(tx, field);
  if (records > 0 && !input.eraseValues) {
    refuse(
      'CUSTOM_FIELD_IN_USE',
      say(
        '{records, plural, one {# record has} other {# records have}} a value in “{name}”. Keep the field, or confirm that its values are to be erased.',
        { records, name: field.name },
      ),
      { records },
    );
  }
  await eraseValues(tx, field);
  await tx.db.delete(customFields).where(eq(customFields.id, field.id));
  await policyChanged(tx, { type: 'custom_field.removed', data: { ...about(field), records } });
  return { records };
}
