import type { AskedWord, Question } from '../asking/question';
import type { Heading, Profile } from '../meaning/profile';
import { COSTS, type Verdict } from './verdict';
import {
  hasOwnForm,
  hasWord,
  isFarForm,
  isHonorific,
  isInName,
  kindSenses,
  sensesAsked,
  topicWords,
} from './word-match';

/** Small enough that all of them together keep a topic ahead of a word in a title. */
const PENALTIES = {
  wordNotAsked: 0.006,
  onlyInSubdivision: 0.012,
  synonym: 0.006,
  otherEnding: 0.008,
  inventedStory: 0.008,
  onlyTagged: 0.012,
  notInTitle: 0.004,
  subdivision: 0.0004,
  otherHeading: 0.0002,
};
const INVENTED = ['fiction', 'drama', 'poetry'] as const;

/** A heading that begins "Chekhov, Anton" is also about Tchekhov. */
export function isInHeading(heading: Heading, word: AskedWord): boolean {
  return hasWord(heading.forms, word) || isInName({ words: heading.person }, word);
}

/** "How to draw" asks for a topic, so "Drawing" need not give way to a mistyped title. */
function farCost({ telling, want }: Question, heading: Heading): number {
  const far = telling.filter((word) => !isHonorific(word) && isFarForm(heading, word));
  if (far.length === 0) return 0;
  const isStemmed = far.every((word) => hasWord(heading.forms, word));
  return want === 'topic' && isStemmed ? PENALTIES.otherEnding : COSTS.farForm;
}

function headingCost(question: Question, heading: Heading, asked: Set<string>): number {
  const { telling, kinds } = question;
  const notAsked = heading.main.filter((sense) => !asked.has(sense)).length;
  const isInvented = INVENTED.some(
    (kind) => !kinds.includes(kind) && kindSenses(kind).some((sense) => heading.forms.has(sense)),
  );
  return (
    Math.min(notAsked, 3) * PENALTIES.wordNotAsked +
    Number(notAsked === heading.main.length) * PENALTIES.onlyInSubdivision +
    Number(!telling.every((word) => hasOwnForm(heading.forms, word))) * PENALTIES.synonym +
    farCost(question, heading) +
    Number(isInvented) * PENALTIES.inventedStory +
    Number(heading.isTag) * PENALTIES.onlyTagged +
    Math.min(heading.tokens.length, 10) * PENALTIES.subdivision
  );
}

/** Reads the query as what the title is about. */
export function asTopic(question: Question, profile: Profile): Verdict | undefined {
  const { headings, titleForms } = profile;
  const { telling, want } = question;
  const needed = topicWords(question);
  const having = needed.map((word) => headings.filter((heading) => isInHeading(heading, word)));
  if (needed.every(({ minor }) => minor) || having.some(({ length }) => length === 0))
    return undefined;

  const whole = headings.filter((heading) => having.every((list) => list.includes(heading)));
  const notInTitle = Number(!telling.every((word) => hasWord(titleForms, word)));
  const rest =
    notInTitle * PENALTIES.notInTitle + Math.min(headings.length, 15) * PENALTIES.otherHeading;
  if (whole.length === 0) {
    // Such a title is no proof that the query was understood.
    return { reading: want === 'topic' ? 'topic' : 'words', cost: COSTS.acrossSubjects + rest };
  }
  const asked = sensesAsked(question);
  const base = want === 'author' || want === 'title' ? COSTS.unwanted : COSTS.topic;
  const least = Math.min(...whole.map((heading) => headingCost(question, heading, asked)));
  return { reading: 'topic', cost: base + least + rest };
}
