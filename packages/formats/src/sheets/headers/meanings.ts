import { textKey } from '@carrel/domain';
import type { ImportKind } from '../../entries';
import { FIELDS } from '../kinds';
import { HeaderReader, type HeaderIdeas } from './read-header';

/** A field that a header may stand for. */
export interface Meaning {
  field: string;
  /** Lower is better, among the columns of one field. */
  rank: number;
  /** Only where the field has no better column, and the values agree. */
  isGuess: boolean;
  /** The header has words besides, which Carrel does not know. */
  isLoose: boolean;
  /** It says again what the field's other columns say, so it only fills their blanks. */
  isSpare: boolean;
}

interface Pattern extends Omit<Meaning, 'isLoose'> {
  key: string;
  ideas: Set<string>;
}

const LONGEST_HEADER = 80;
const MOST_STRANGERS = 2;
const BRACKETED = /[([][^()]*[)\]]/g;
const ABOUT_PEOPLE = ['member', 'student', 'library', 'main', 'name', 'other'];
const ABOUT_BOOKS = ['book', 'books', 'copy', 'library', 'main', 'name', 'other'];

/** Ideas that may surround a field's own without changing it: "Student email" is the email. */
const SURROUNDINGS: Record<ImportKind, Set<string>> = {
  catalog: new Set([...ABOUT_BOOKS, 'home', 'total']),
  members: new Set([...ABOUT_PEOPLE, 'home', 'membership']),
  loans: new Set([...ABOUT_PEOPLE, ...ABOUT_BOOKS]),
  holds: new Set([...ABOUT_PEOPLE, ...ABOUT_BOOKS, 'hold']),
  balances: new Set([...ABOUT_PEOPLE, 'total', 'fine']),
};

const knowledge = new Map<ImportKind, { reader: HeaderReader; patterns: Pattern[] }>();

function knowledgeOf(kind: ImportKind): { reader: HeaderReader; patterns: Pattern[] } {
  const known = knowledge.get(kind);
  if (known) return known;
  const reader = new HeaderReader();
  const patterns = Object.entries(FIELDS[kind]).flatMap(([field, { headers }]) =>
    [...headers, `=${field}`].map((header, rank) => ({
      field,
      rank: rank % headers.length,
      key: textKey(header),
      ideas: header.startsWith('=') ? new Set<string>() : reader.learn(header),
      isGuess: header.includes('?'),
      isSpare: header.includes('~'),
    })),
  );
  knowledge.set(kind, { reader, patterns });
  return { reader, patterns };
}

function matching(kind: ImportKind, { ideas, strangers }: HeaderIdeas): Meaning[] {
  if (strangers > MOST_STRANGERS || ideas.has('elsewhere')) return [];
  const isLoose = strangers > 0;
  const isAllowed = (idea: string): boolean => SURROUNDINGS[kind].has(idea) || /^\d+$/.test(idea);
  return knowledgeOf(kind)
    .patterns.filter(
      (pattern) =>
        pattern.ideas.size > 0 &&
        !(isLoose && pattern.isGuess) &&
        [...pattern.ideas].every((idea) => ideas.has(idea)) &&
        [...ideas].every((idea) => pattern.ideas.has(idea) || isAllowed(idea)) &&
        // "Book name" is more than a name, and "Member 2" more than a member.
        (!pattern.isGuess ||
          ![...pattern.ideas].every(isAllowed) ||
          ideas.size === pattern.ideas.size),
    )
    .toSorted((a, b) => b.ideas.size - a.ideas.size || Number(a.isGuess) - Number(b.isGuess))
    .map((pattern) => ({ ...pattern, isLoose, isGuess: pattern.isGuess || isLoose }));
}

/** Whether a header speaks of something that Carrel does not import, such as a parent or a rating. */
export function isAboutElsewhere(kind: ImportKind, header: string): boolean {
  return knowledgeOf(kind).reader.read(header).ideas.has('elsewhere');
}

/** The fields that a header may stand for, the likeliest first. */
export function meaningsOf(kind: ImportKind, header: string): Meaning[] {
  if (header.length > LONGEST_HEADER) return [];
  const { reader, patterns } = knowledgeOf(kind);
  const key = textKey(header.replace(/[#№]/g, ' number'));
  const exact = patterns
    .filter((pattern) => pattern.key === key)
    .map((pattern) => ({ ...pattern, isLoose: false }));
  const whole = reader.read(header);
  // "Price (USD)" and "Author(s)" say no more than "Price" and "Author".
  const bare = whole.ideas.has('elsewhere') ? whole : reader.read(header.replace(BRACKETED, ' '));
  const all = [
    ...exact,
    ...matching(kind, { ...whole, strangers: bare.strangers }),
    ...matching(kind, bare),
  ];
  return all.filter(({ field }, at) => all.findIndex((other) => other.field === field) === at);
}
