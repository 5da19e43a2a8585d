import type { Node } from 'oxc-parser';
import { sentenceArgument } from './extract';
import { calleeName, lineOf, nodesOf, type SourceFile, type Visit } from './syntax';

/** In a comment on the line above text that is not for people to read, with the reason. */
const EXEMPTION = 'not translated:';

/** Attributes and properties that are read out or shown, however short their text. */
const SHOWN = /^(label|title|hint|header|placeholder|alt|lead|unit|none|aria-label|\w+Label)$/;
const NEVER_SHOWN = /^(className|d|rel|viewBox|transform|style|accept|autoComplete|sizes)$/;
const CALLS_FOR_PROGRAMMERS =
  /^(Error|warn|error|querySelector(All)?|closest|matchMedia|requiredContext)$/;
const SAME_IN_EVERY_LANGUAGE = /\b(Carrel|ISBN|MARC(XML)?|CSV|PDF|SIP2|UTC|HTTPS?)\b/g;

export function textOf(node: Node): string | undefined {
  if (node.type === 'JSXText') return node.value;
  if (node.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.raw).join('0');
  return undefined;
}

export function nameOfField(node: Node): string | undefined {
  if (node.type === 'JSXAttribute') return node.name.type === 'JSXIdentifier' ? node.name.name : '';
  return node.type === 'Property' && node.key.type === 'Identifier' ? node.key.name : undefined;
}

/** What a piece of text is handed to, looking past the operators that choose or join it. */
export function receiverOf({ node, ancestors }: Visit): { receiver?: Node; given: Node } {
  let given = node;
  for (const receiver of ancestors) {
    const isPassedOn =
      /^(Conditional|Logical)Expression$|^JSXExpressionContainer$/.test(receiver.type) ||
      (receiver.type === 'BinaryExpression' && receiver.operator === '+');
    if (!isPassedOn) return { receiver, given };
    given = receiver;
  }
  return { given };
}

function isForPrograms(receiver: Node): boolean {
  if (/^(Import|Export(All|Named)|TS|SwitchCase|BinaryExpression)/.test(receiver.type)) return true;
  if (receiver.type === 'JSXElement') {
    const { name } = receiver.openingElement;
    return name.type === 'JSXIdentifier' && name.name === 'code';
  }
  return (
    NEVER_SHOWN.test(nameOfField(receiver) ?? '') ||
    CALLS_FOR_PROGRAMMERS.test(calleeName(receiver) ?? '')
  );
}

function looksLikeWords(text: string): boolean {
  return /^[A-Z][a-z]+\b|(^|\s)[a-z]{2,}\s|\s[a-z]{2,}([\s.,]|$)|\s[A-Z][a-z]+\b/.test(text);
}

/** `{ Format: … }`: a key that is shown as a heading. */
function isHeadingKey({ node, ancestors: [parent] }: Visit): boolean {
  if (node.type !== 'Property' || parent?.type !== 'ObjectExpression' || node.shorthand)
    return false;
  return !node.computed && /^[A-Z][a-z]+$/.test(nameOfField(node) ?? '');
}

function isUntranslated(visit: Visit): boolean {
  const text = textOf(visit.node)?.replace(SAME_IN_EVERY_LANGUAGE, '');
  if (text === undefined || !/\p{L}{2}/u.test(text)) return isHeadingKey(visit);
  const { receiver, given } = receiverOf(visit);
  if (!receiver || sentenceArgument(receiver) === given || isForPrograms(receiver)) return false;
  const isChild = receiver.type === 'JSXElement' || receiver.type === 'JSXFragment';
  return isChild || SHOWN.test(nameOfField(receiver) ?? '') || looksLikeWords(text);
}

export function complaintsAbout(file: SourceFile, visits: Visit[]): string[] {
  const lines = file.text.split('\n');
  return visits.flatMap(({ node }) => {
    const line = lineOf(file, node);
    if (lines[line - 2]?.includes(EXEMPTION)) return [];
    const text = file.text.slice(node.start, node.end).trim().replace(/\s+/g, ' ');
    return `${file.path}:${line}: Not translated: ${text.slice(0, 70)}`;
  });
}

/** The text in a file of browser code that people would see in English whatever their language. */
export function untranslatedOnScreen(file: SourceFile): string[] {
  return complaintsAbout(file, nodesOf(file).filter(isUntranslated));
}
