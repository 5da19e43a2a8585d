import { phrase } from '@carrel/domain';
import { readDate } from '../values/date';
import { phraseReader, type Vocabulary } from './vocabulary';

export type Flag = 'yes' | 'no';

const readYesOrNo = phraseReader<Flag>([
  ['yes', '=y, =yes, =true, =t, =x, =j, =ja, =oui, =s, =si, =sim, =ya, =iya, =✓, =✔, =✔️, =☑, =✅'],
  ['yes', '=wahr, =vrai, =verdadero, =verdadeiro, =vero, =waar, =benar'],
  ['no', '=n, =no, =false, =f, =none, =nein, =non, =nao, =nee, =tidak, =☐'],
  ['no', '=falsch, =faux, =falso, =onwaar, =salah'],
]);

export function isDate(text: string): boolean {
  const style = { timeZone: 'UTC' };
  return (
    readDate(text, { ...style, order: 'day-first' }) !== null ||
    readDate(text, { ...style, order: 'month-first' }) !== null
  );
}

/** Databases write yes as any number but 0, and registers as the day on which it happened. */
function readFlag(text: string): Flag | null {
  if (/^-?\d{1,2}(\.0+)?$/.test(text)) return Number(text) === 0 ? 'no' : 'yes';
  return isDate(text) ? 'yes' : readYesOrNo(text);
}

export const FLAG_WORDS: Vocabulary<Flag> = {
  labels: { yes: phrase('Yes'), no: phrase('No') },
  otherwise: phrase('It counts as a blank.'),
  read: readFlag,
};

/** A flag that is also written out: "Missing" under "Lost" is a yes. */
export function flagAlso<Meaning extends string>(
  read: (text: string) => Meaning | null,
  flags: Partial<Record<Meaning, Flag>>,
): Vocabulary<Flag> {
  return {
    ...FLAG_WORDS,
    read(text) {
      const meaning = read(text);
      return readFlag(text) ?? (meaning && flags[meaning]) ?? null;
    },
  };
}
