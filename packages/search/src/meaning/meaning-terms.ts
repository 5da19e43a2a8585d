import type { Candidate } from '../engine';
import { nameKey } from './names';
import { keyOf, profileOf, unorderedKeyOf } from './profile';
import { majorTokens } from './tokens';
import { workKey } from './work';

/** The letters that mark terms of meaning. Those for words as written are in `FIELD_LETTERS`. */
export const MARKS = {
  titleWord: 'x',
  title: 'k',
  topicWord: 'y',
  topicName: 'm',
  topic: 'h',
  seriesWord: 'e',
  series: 'o',
  volume: 'q',
  nameWord: 'n',
  surname: 'f',
  work: 'w',
} as const;

function marked(mark: string, texts: Iterable<string>): string[] {
  return Array.from(texts, (text) => mark + text);
}

export function meaningTerms(candidate: Candidate): string[] {
  const { titles, titleForms, names, series, headings } = profileOf(candidate);
  const titleKeys = titles.map(({ tokens }) =>
    keyOf(majorTokens(tokens).map(({ sense }) => sense)),
  );
  return [
    ...new Set([
      ...marked(MARKS.titleWord, titleForms),
      ...marked(MARKS.title, titleKeys),
      ...headings.flatMap((heading) => [
        ...marked(MARKS.topicWord, heading.forms),
        ...marked(MARKS.topicName, heading.person.map(nameKey)),
        MARKS.topic + unorderedKeyOf(heading.main),
      ]),
      ...series.flatMap(({ forms, main, number }) => [
        ...marked(MARKS.seriesWord, forms),
        MARKS.series + unorderedKeyOf(main),
        ...(Number.isInteger(number) ? [`${MARKS.volume}${number}`] : []),
      ]),
      ...names.flatMap(({ words, surnames }) => [
        ...marked(MARKS.nameWord, words.map(nameKey)),
        ...marked(MARKS.surname, surnames.map(nameKey)),
      ]),
      MARKS.work + workKey(candidate),
    ]),
  ];
}
