import { withoutNote } from '@carrel/domain';
import { IntlMessageFormat } from 'intl-messageformat';

type Element = ReturnType<IntlMessageFormat['getAst']>[number];

const TEXT = 0;

function namesIn(element: Element): string[] {
  if (element.type === TEXT || !('value' in element)) return [];
  const choices = 'options' in element ? Object.values(element.options) : [];
  const children = 'children' in element ? element.children : [];
  const inner = [...choices.flatMap(({ value }) => value), ...children];
  return [element.value, ...inner.flatMap(namesIn)];
}

/** The names of a sentence's blanks and tags, sorted. Throws if it is not well formed. */
export function blanksOf(sentence: string): string[] {
  const elements = new IntlMessageFormat(withoutNote(sentence), 'en').getAst();
  return [...new Set(elements.flatMap(namesIn))].sort();
}
