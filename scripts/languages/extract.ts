import type { Node } from 'oxc-parser';
import { blanksOf } from './blanks';
import { calleeName, fixedText, lineOf, nodesOf, type SourceFile } from './syntax';

/** The functions that take a sentence, and at which argument. */
const SENTENCE_AT = new Map([
  ['t', 0],
  ['rich', 0],
  ['phrase', 0],
  ['say', 0],
  ['forbid', 0],
  ['refuse', 1],
  ['refusal', 1],
  ['overridableRefusal', 1],
]);
const FILL_BLANKS = ['t', 'rich', 'say'];

export interface Extraction {
  sentences: string[];
  problems: string[];
}

export function sentenceArgument(call: Node): Node | undefined {
  const index = SENTENCE_AT.get(calleeName(call) ?? '');
  return index === undefined || call.type !== 'CallExpression' ? undefined : call.arguments[index];
}

export function alternatives(node: Node): Node[] {
  if (node.type !== 'ConditionalExpression') return [node];
  return [node.consequent, node.alternate].flatMap(alternatives);
}

/** The blanks that a call fills, or undefined where that cannot be told from the source. */
function blanksGiven(call: Node): string[] | undefined {
  if (call.type !== 'CallExpression' || calleeName(call) === 'phrase') return undefined;
  const blanks = FILL_BLANKS.includes(calleeName(call) ?? '') ? call.arguments[1] : undefined;
  if (!blanks) return [];
  if (blanks.type !== 'ObjectExpression') return undefined;
  const names = blanks.properties.map((property) =>
    property.type === 'Property' && property.key.type === 'Identifier' ? property.key.name : null,
  );
  return names.every((name) => name !== null) ? names : undefined;
}

function faultIn(sentence: string, given: string[] | undefined): string | undefined {
  try {
    const unfilled = blanksOf(sentence).filter((name) => given && !given.includes(name));
    return unfilled.length > 0 ? `Nothing fills {${unfilled.join('}, {')}}.` : undefined;
  } catch (error) {
    return `This is not ICU MessageFormat (${String(error)}).`;
  }
}

/** The sentences that a file marks for translation, and those that could not be translated. */
export function extract(file: SourceFile): Extraction {
  const found: Extraction = { sentences: [], problems: [] };
  for (const { node: call } of nodesOf(file)) {
    const argument = sentenceArgument(call);
    for (const node of argument ? alternatives(argument) : []) {
      const sentence = fixedText(node);
      const isPiecedTogether = node.type === 'TemplateLiteral' || node.type === 'BinaryExpression';
      let fault: string | undefined;
      if (sentence !== undefined) {
        found.sentences.push(sentence);
        fault = faultIn(sentence, blanksGiven(call));
      } else if (isPiecedTogether) {
        fault = 'Write the sentence whole, with {blanks} for what varies.';
      }
      if (fault) found.problems.push(`${file.path}:${lineOf(file, node)}: ${fault}`);
    }
  }
  return found;
}
