import { foldedWords } from '@carrel/domain';
import { distinct } from '../text/clean';
import type { CatalogField } from './catalog-fields';
import type { Cells } from './cells';

const AND = / (?:and|und|et|dan|y|e|en|\/) /;
const PERSON = /^\p{Lu}\S*(?: \p{Lu}\S*){1,2}$/u;
const FIRM = /\b(Press|Society|Institute|Council|Service|Office|Association|Museum|Company)s?\b/;

function peopleIn(text: string): string[] {
  // Calibre joins names with an ampersand, which a firm such as "Smith & Sons" also has.
  const parts = text.split(' & ');
  if (parts.length > 1) return parts.every((part) => part.includes(' ')) ? parts : [text];
  const people = text.replace(/^and /, '').split(AND);
  return people.every((part) => PERSON.test(part)) && !FIRM.test(text) ? people : [text];
}

/** "Mira Okonkwo" and "Okonkwo, Mira" are one person. */
function withoutRepeats(names: readonly string[]): string[] {
  const keys = names.map((name) => foldedWords(name).toSorted().join(' ') || name);
  return names.filter((_, at) => keys.indexOf(keys[at] ?? '') === at);
}

export function authorsOf(row: Cells<CatalogField>): string[] {
  const named = row.list('authors');
  if (row.style.exact) return named;
  const [only = ''] = named;
  // Beside a first name and no last name, "Author" is the last name.
  const first = row.has('authorLastName') ? null : row.peek('authorFirstName');
  const isSurname = named.length === 1 && first !== null && !only.includes(first);
  if (named.length > 0 && !isSurname)
    return withoutRepeats(distinct(named.map((name) => name.replace(/,$/, '')).flatMap(peopleIn)));
  const inParts = [
    row.text('authorFirstName'),
    row.text('authorMiddleName'),
    row.text('authorLastName') ?? only,
  ].filter(Boolean);
  return inParts.length > 0 ? [inParts.join(' ')] : row.list('editors');
}
