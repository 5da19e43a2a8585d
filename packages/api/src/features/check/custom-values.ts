const TABLES = { title: 'titles', copy: 'copies', member: 'members' };

/** A value as it stands in its record's JSON. The two engines have no JSON function in common. */
const ENTRY = `('"' || v.field_id || '":' || v.value)`;

function has(whole: string, part: string): string {
  return `replace(${whole}, ${part}, '') <> ${whole}`;
}

const IS_ON_RECORD = `(${has('r.custom', `${ENTRY} || ','`)} or ${has('r.custom', `${ENTRY} || '}'`)})`;

const SUITS_ITS_FIELD = `case f.type
  when 'number' then v.value not like '"%'
  when 'date' then v.value like '"____-__-__"'
  when 'choice' then ${has('f.choices', `'"id":' || v.value`)}
  else v.value like '"_%"' end`;

/** Each indexed value is on its record, and together they make up all that the record holds. */
function strayValues([owner, table]: [string, string]): string {
  const indexed = `custom_fields f join custom_values v on v.field_id = f.id and f.owner = '${owner}'`;
  return `select v.record_id from ${indexed} left join ${table} r on r.id = v.record_id
    where r.custom is null or not ${IS_ON_RECORD} or not ${SUITS_ITS_FIELD}
    union select r.id from ${table} r where r.custom is not null and length(r.custom) <> (
      select 1 + coalesce(sum(length(${ENTRY}) + 1), 0) from custom_values v
      where v.record_id = r.id and v.field_id in (select id from custom_fields where owner = '${owner}'))`;
}

export const UNSOUND_CUSTOM_VALUES = [
  ...Object.entries(TABLES).map(strayValues),
  'select id from members where erased_at is not null and custom is not null',
].join(' union ');
