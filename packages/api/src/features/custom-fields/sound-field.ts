import {
  CUSTOM_LIMITS,
  customFieldsOf,
  customKey,
  refuse,
  say,
  type CustomField,
  type Policy,
} from '@carrel/domain';

/** A name heads a column, and may have come from one that was wrapped. */
export function oneLine(name: string): string {
  return name.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

function requireDistinct(names: string[], field: 'name' | 'choices'): void {
  const keys = new Set<string>();
  for (const name of names) {
    if (name === '' || name.length > CUSTOM_LIMITS.name) {
      const limit = CUSTOM_LIMITS.name;
      refuse('INVALID_INPUT', say('Give a name of 1 to {limit} characters.', { limit }), { field });
    }
    if (keys.has(customKey(name))) {
      refuse(
        'NAME_TAKEN',
        say('There is already one called “{name}”. Choose another name.', { name }),
        { field },
      );
    }
    keys.add(customKey(name));
  }
}

/** Checked here and not by the procedures' inputs alone, as imports make fields too. */
export function requireSound(policy: Policy, field: CustomField): void {
  const others = customFieldsOf(policy, field.of).filter(({ id }) => id !== field.id);
  const choices = field.choices.map(({ name }) => name);
  requireDistinct([...others.map(({ name }) => name), field.name], 'name');
  requireDistinct(choices, 'choices');
  if (others.length >= CUSTOM_LIMITS.fields) {
    refuse(
      'TOO_MANY_CUSTOM_FIELDS',
      say('A record can have {limit} custom fields at most. Remove one first.', {
        limit: CUSTOM_LIMITS.fields,
      }),
    );
  }
  if (choices.length > CUSTOM_LIMITS.choices) {
    refuse(
      'TOO_MANY_CHOICES',
      say('A field can have {limit} choices at most. Use a text field instead.', {
        limit: CUSTOM_LIMITS.choices,
      }),
    );
  }
  if (choices.length > 0 && field.type !== 'choice') {
    refuse('INVALID_INPUT', 'Only a choice field has choices. Leave them out.');
  }
  if (field.shownToPatrons && field.of !== 'title') {
    refuse('INVALID_INPUT', 'Only a field of titles can be shown to patrons.');
  }
}
