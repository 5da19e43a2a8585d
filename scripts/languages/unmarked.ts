import type { Node } from 'oxc-parser';
import { alternatives, sentenceArgument } from './extract';
import { calleeName, nodesOf, type SourceFile, type Visit } from './syntax';
import { complaintsAbout, nameOfField, receiverOf, textOf } from './untranslated';

/** Files whose words never reach an app, or have their own languages. */
const EXEMPT_FILES = [
  /\/server\/src\/(cli\/|command-line|open-library|network\/listener)/,
  /\/server\/src\/imports\/(commands|import-command|print-)/,
  /\/server\/src\/http\/(metrics|probes)/,
  /\/notices\/wording\/[a-z]{2}\.ts$/,
  /\/sample\/(shelves\/|people|stock|story)/,
];
/** Procedures' summaries, and errors that only the log or the command line shows. */
const EXEMPT_CALLS = /^(allow|Error)$/;

/** From a capital, a quotation or a blank to a full stop. `textOf` writes a blank as 0. */
const SENTENCE = /^[A-Z“"0](?=.* )(?=.*[a-z]{2}).*(\.|[a-z][?!])$/s;
/** Properties and functions whose text is shown even when it is no sentence. */
const SHOWN = /^(message|problem|reason|note|label|field|systemActor|Rejection)$/;
const CAPITALISED = /^[A-Z][a-z]/;

function isLogCall(node: Node): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
  const { object } = node.callee;
  const owner = object.type === 'MemberExpression' ? object.property : object;
  return owner.type === 'Identifier' && /^(log|console)$/.test(owner.name);
}

/** `say('It is {state}.', { state: 'on loan' })` would leave English in the translation. */
function isBlankOfSay({ ancestors }: Visit, receiver: Node): boolean {
  const call = ancestors[ancestors.indexOf(receiver) + 2];
  return receiver.type === 'Property' && call !== undefined && calleeName(call) === 'say';
}

/** Extraction takes a sentence's argument, or each branch of it, and complains of one in pieces. */
function isExtracted({ node, ancestors }: Visit, receiver: Node): boolean {
  const argument = sentenceArgument(receiver);
  if (!argument) return false;
  return alternatives(argument).some(
    (each) => each === node || (each.type === 'BinaryExpression' && ancestors.includes(each)),
  );
}

function isUnmarked(visit: Visit): boolean {
  const text = textOf(visit.node);
  const { receiver } = receiverOf(visit);
  if (text === undefined || !receiver || isExtracted(visit, receiver)) return false;
  if (EXEMPT_CALLS.test(calleeName(receiver) ?? '') || isLogCall(receiver)) return false;
  if (isBlankOfSay(visit, receiver)) return /[a-z] [a-z]/.test(text);
  const isShown = SHOWN.test(nameOfField(receiver) ?? calleeName(receiver) ?? '');
  return SENTENCE.test(text) || (isShown && CAPITALISED.test(text));
}

/** The messages in a file of server code that the apps could not translate. */
export function unmarkedOnServer(file: SourceFile): string[] {
  if (EXEMPT_FILES.some((pattern) => pattern.test(file.path.replaceAll('\\', '/')))) return [];
  return complaintsAbout(file, nodesOf(file).filter(isUnmarked));
}
