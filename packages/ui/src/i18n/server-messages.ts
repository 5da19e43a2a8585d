import { blanksIn, readingsOf, type Reading } from './readings';
import { createTranslator, type Catalog } from './translator';

// The server speaks English, and its messages are stored as they were said: in import reports,
// offline conflicts and the outbox. So each is known again here by the sentence that made it.

/**
 * `{name}, card {card} // only as a summary`: a sentence with so few words of its own that somebody's
 * note could pass for it. It is looked for only in a field of that kind, and nothing else is.
 */
export type MessageKind = 'summary' | 'device';
const ONLY_AS = / \/\/ only as a (\w+)$/;

/** A blank with such a name holds a message of its own. */
const CAUSE = /^cause\d*$/;
/** This one holds marked labels, in any case and with commas between. Any other is somebody's text. */
const LABEL = /^labels?$/;

const DEEPEST_CAUSE = 3;
/** Each stretch of sentences is tried as a message, so the work grows as the square of this. */
const MOST_SENTENCES = 16;

interface Translation {
  text: string;
  /** How much of the English was fixed text. Of two ways to read it, the heavier wins. */
  weight: number;
}

export function kindOf(sentence: string): MessageKind | undefined {
  return ONLY_AS.exec(sentence)?.[1] as MessageKind | undefined;
}

/** Puts the server's messages into the catalog's language. One that is not known stays as it is. */
export function createMessageTranslator(
  catalog: Catalog,
  locale: string,
): (message: string, kind?: MessageKind) => string {
  const { t } = createTranslator(catalog, locale);
  const fixed = Object.keys(catalog).filter((sentence) => !sentence.includes('{'));
  const byLowerCase = new Map(fixed.map((sentence) => [sentence.toLowerCase(), sentence]));
  const readingsByKind = new Map<MessageKind | undefined, Reading[]>();

  function readingsFor(kind: MessageKind | undefined): Reading[] {
    const readings =
      readingsByKind.get(kind) ??
      Object.keys(catalog)
        .filter((sentence) => kindOf(sentence) === kind)
        .flatMap(readingsOf)
        .sort((a, b) => b.weight - a.weight);
    readingsByKind.set(kind, readings);
    return readings;
  }

  function translateLabel(text: string): string | undefined {
    const label = Object.hasOwn(catalog, text) ? text : byLowerCase.get(text);
    return label && fixed.includes(label) ? t(label) : undefined;
  }

  function translateLabels(text: string): string | undefined {
    const labels = text.split(', ').map(translateLabel);
    return translateLabel(text) ?? (labels.includes(undefined) ? undefined : labels.join(', '));
  }

  function translateAs(reading: Reading, message: string, depth: number): string | undefined {
    const blanks = blanksIn(message, reading);
    if (!blanks) return undefined;
    for (const [name, value] of Object.entries(blanks)) {
      if (CAUSE.test(name) && depth < DEEPEST_CAUSE) {
        blanks[name] = translateOne(String(value), undefined, depth + 1)?.text ?? value;
      } else if (LABEL.test(name)) {
        const labels = translateLabels(String(value));
        if (labels === undefined) return undefined;
        blanks[name] = labels;
      }
    }
    return t(reading.sentence, blanks);
  }

  function translateOne(message: string, kind?: MessageKind, depth = 0): Translation | undefined {
    for (const reading of readingsFor(kind)) {
      const text = translateAs(reading, message, depth);
      if (text !== undefined) return { text, weight: reading.weight };
    }
    return undefined;
  }

  /** Several refusals come joined by spaces, and each may be of more than one sentence. */
  function translateSeveral(message: string): Translation | undefined {
    const sentences = message.split(/(?<=\.) /);
    if (sentences.length > MOST_SENTENCES) return translateOne(message);
    const bestUpTo: (Translation | undefined)[] = [{ text: '', weight: 0 }];
    for (let start = 0; start < sentences.length; start++) {
      const before = bestUpTo[start];
      if (!before) continue;
      for (let end = start + 1; end <= sentences.length; end++) {
        const next = translateOne(sentences.slice(start, end).join(' '));
        if (!next || before.weight + next.weight <= (bestUpTo[end]?.weight ?? -1)) continue;
        const text = start === 0 ? next.text : `${before.text} ${next.text}`;
        bestUpTo[end] = { text, weight: before.weight + next.weight };
      }
    }
    return bestUpTo[sentences.length];
  }

  return (message, kind) =>
    (kind ? translateOne(message, kind) : translateSeveral(message))?.text ?? message;
}
