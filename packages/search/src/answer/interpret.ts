import { toIsbn13 } from '@carrel/domain';
import { readQuestion, respell, type Question } from '../asking/question';
import { withTerms, type Candidate, type Found, type SearchEngine } from '../engine';
import { asCallNumber } from '../ranking/as-call-number';
import { byMeaning } from '../ranking/by-meaning';
import { cheapest, COSTS, isConvincing, type Reading } from '../ranking/verdict';
import { callNumberKey } from '../text/call-numbers';
import type { TermQuery } from '../text/term-query';
import { callNumberTerm, identifierQuery, isbnTerm } from '../text/terms';
import { hasDigit, queryWords } from '../text/words';
import { corrections } from './did-you-mean';
import { Evidence } from './evidence';
import { judge, steerCost, type Judged } from './judge';
import type { Matches } from './listing';
import { hasAskingWords, WHOLE_SERIES, WINDOW } from './probes';
import { answerInPart } from './set-aside';

export interface Interpretation extends Matches {
  /** Folded words. */
  setAside: string[];
  nearMisses: Candidate[];
  /** The titles in the format that the query asks for. */
  inFormat: Set<string>;
}

export interface Typed {
  text: string;
  /** Of the copies whose label it is. */
  barcodes?: string[];
  synonyms?: string[][];
}

const ISBN_LABEL = /^isbn(?:-?1[03])?:?\s*/i;
const BARCODE = /^(?:\S+|[a-z]{0,4}[\d\s-]+[a-z]?)$/i;
const LONGEST_CALL_NUMBER = 40;
/** The engines' own search is for titles as typed, and slow on a whole citation. */
const LONGEST_SPELLED = 20;
const LONGEST_RESPELLED = 3;
const WITHOUT_ASKING_WORDS = 0.2;
const IN_TURN: Reading[] = ['label', 'author', 'topic'];

function labelTerms(text: string, barcodes: string[], { isbns }: Question): TermQuery {
  const mayBeBarcode = barcodes.length > 0 || (hasDigit(text) && BARCODE.test(text));
  return {
    or: [...isbns.map(isbnTerm), ...(mayBeBarcode ? [identifierQuery(text, barcodes)] : [])],
  };
}

function shelved(text: string, { hits }: Found): Judged[] {
  const placeOf = ({ callNumbers }: Candidate): string => callNumberKey(callNumbers[0] ?? '');
  return hits
    .toSorted((a, b) => (placeOf(a) < placeOf(b) ? -1 : 1))
    .map((candidate) => ({ ...cheapest([asCallNumber(text, candidate)]), candidate }));
}

/** The query from its first telling word to its last. */
function coreWords({ words, telling }: Question): string[] {
  const [first, last] = [telling[0], telling.at(-1)];
  const span = first && last ? words.slice(words.indexOf(first), words.indexOf(last) + 1) : [];
  return span
    .filter((word) => word.minor || telling.includes(word))
    .flatMap(({ word }) => word.split(' '));
}

/** A mistyped name or subject is asked again as it should be, to find all that goes with it. */
async function askRespelled(
  evidence: Evidence,
  asked: Question,
  ranked: Judged[],
): Promise<boolean> {
  const isSettled = (ranked[0]?.cost ?? 0) <= COSTS.afterTopic;
  if (isSettled || asked.telling.length > LONGEST_RESPELLED) return false;
  const candidates = ranked.map(({ candidate }) => candidate);
  const changes = corrections(
    asked.telling.map(({ word }) => word),
    candidates,
  );
  if (changes.size === 0) return false;
  const question = respell(asked, changes);
  const meanings = byMeaning(
    question,
    candidates.map((candidate) => evidence.profiled(candidate)),
    0,
  );
  const isBroad = meanings.some(({ reading }) => ['author', 'topic', 'series'].includes(reading));
  if (isBroad) await evidence.gather({ meaning: { question, penalty: COSTS.respelled } });
  return isBroad;
}

async function rankWords(
  evidence: Evidence,
  question: Question,
): Promise<{ ranked: Judged[]; setAside: string[] }> {
  let ranked = judge(evidence, question);
  const core = coreWords(question);
  if (
    !isConvincing(ranked[0]) &&
    hasAskingWords(question) &&
    !question.isCitation &&
    core.length > 0 &&
    core.length <= LONGEST_SPELLED
  ) {
    await evidence.gather({ spelling: { words: core, penalty: WITHOUT_ASKING_WORDS } });
    ranked = judge(evidence, question);
  }
  if (await askRespelled(evidence, question, ranked)) ranked = judge(evidence, question);
  if (isConvincing(ranked[0]) || question.telling.length === 0) return { ranked, setAside: [] };
  const partial = await answerInPart(evidence, question);
  return {
    ranked: partial.ranked,
    setAside: partial.setAside.flatMap(({ word }) => word.split(' ')),
  };
}

/** A format is not in what the engines say of a title, so it is asked for once the best are known. */
async function findInFormat(
  evidence: Evidence,
  { formats }: Question,
  ranked: Judged[],
): Promise<Set<string>> {
  if (formats.length === 0 || ranked.length === 0) return new Set();
  const ids = ranked.map(({ candidate }) => candidate.id);
  const terms: TermQuery = { and: [{ ids }, { facet: 'format', values: formats }] };
  const [found] = await evidence.gather({ others: [withTerms(terms, ids.length)] });
  return new Set(found?.hits.map(({ id }) => id));
}

/** Works out which titles a query means, and in what order. Filters play no part in that. */
export async function interpret(engine: SearchEngine, typed: Typed): Promise<Interpretation> {
  const { barcodes = [], synonyms } = typed;
  const text = typed.text.normalize('NFKC').trim().replace(ISBN_LABEL, '');
  const words = queryWords(text);
  const nothing = {
    words: [],
    ranked: [],
    tiers: [],
    setAside: [],
    nearMisses: [],
    inFormat: new Set<string>(),
  };
  if (toIsbn13(text)) return { ...nothing, terms: [identifierQuery(text, barcodes)] };
  // Punctuation alone matches nothing, while an empty box lists everything.
  if (words.length === 0)
    return { ...nothing, terms: typed.text.trim() === '' ? [{ and: [] }] : [] };

  const question = readQuestion(text, synonyms);
  const evidence = new Evidence(engine);
  const callNumber = text.length <= LONGEST_CALL_NUMBER ? callNumberTerm(text) : { or: [] };
  const [labels, shelf] = (await evidence.gather({
    spelling: words.length <= LONGEST_SPELLED ? { words, penalty: 0 } : undefined,
    meaning: { question, penalty: 0 },
    others: [
      withTerms(labelTerms(text, barcodes, question), WINDOW),
      withTerms(callNumber, WHOLE_SERIES),
    ],
  })) as [Found, Found];
  const labelled = [
    ...labels.hits.map((candidate): Judged => ({ candidate, reading: 'label', cost: COSTS.label })),
    ...shelved(text, shelf),
  ];
  const byText =
    labelled.length > 0
      ? { ranked: judge(evidence, question), setAside: [] }
      : await rankWords(evidence, question);

  const inFormat = await findInFormat(evidence, question, byText.ranked);
  const steered = byText.ranked.map((entry) =>
    question.formats.length === 0 ||
    entry.isAsTyped ||
    entry.cost === COSTS.label ||
    inFormat.has(entry.candidate.id)
      ? entry
      : { ...entry, cost: entry.cost + steerCost(entry) },
  );
  const seen = new Set<string>();
  let ranked = [...labelled, ...steered]
    .sort((a, b) => a.cost - b.cost || 0)
    .filter(({ candidate: { id } }) => !seen.has(id) && seen.add(id));

  const [best] = ranked;
  const spelled = evidence.spelled.findLast(({ total }) => total > 0);
  // "The Book Thief" is a title, and no request for a book on thieves.
  const isOnlyTitle =
    best?.isAsTyped &&
    best.cost < COSTS.wanted &&
    hasAskingWords(question) &&
    !question.want &&
    question.kinds.length === 0 &&
    question.formats.length === 0;
  if (isOnlyTitle)
    ranked = ranked.filter(
      ({ isAsTyped, reading, candidate }) =>
        isAsTyped || reading === 'title' || spelled?.hits.some(({ id }) => id === candidate.id),
    );
  const verdicts = new Map(ranked.map((entry) => [entry.candidate.id, entry]));
  const unfinished = [
    ...(isOnlyTitle ? [] : evidence.attempts.flatMap(({ probed }) => probed)),
    { ...shelf, reading: 'label' as const, terms: callNumber },
  ].filter(({ hits, total }) => total > hits.length && hits.some(({ id }) => verdicts.has(id)));
  const tiers = unfinished
    .filter(({ reading }) => IN_TURN.includes(reading))
    .flatMap(({ terms, hits, reading }) => {
      const costs = hits
        .flatMap(({ id }) => verdicts.get(id) ?? [])
        .filter((entry) => entry.reading === reading)
        .map(({ cost }) => cost)
        .filter((cost) => cost < COSTS.partOfTitle);
      return costs.length > 0 ? { terms, cost: Math.max(...costs) } : [];
    })
    .sort((a, b) => a.cost - b.cost);
  return {
    words: spelled && spelled.total > spelled.hits.length ? spelled.words : [],
    terms: unfinished.map(({ terms }) => terms),
    ranked,
    tiers,
    setAside: byText.setAside,
    nearMisses: evidence.spelled.flatMap(({ nearMisses }) => nearMisses),
    inFormat,
  };
}
