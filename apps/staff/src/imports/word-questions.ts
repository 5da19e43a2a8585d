import type { Option } from '@carrel/ui';
import { fromServer, t } from '../i18n';
import { branchOptions, tierOptions } from '../shared/library';
import type { ReadingProps } from './kinds';

/** How to ask what the words of one field mean, and what to do with an answer. */
export interface WordQuestion {
  label: string;
  /** Nobody needs to be told what 0 and 1 mean. */
  isYesOrNo: boolean;
  options(word: string): Option[];
  /** The option that stands for a meaning that Carrel found. */
  optionFor(meaning: string | null): string | null;
  /** What a person has said so far. */
  chosen(word: string): string | undefined;
  answer(word: string, option: string | null): void;
}

const MAKE = 'make';
const CODES = {
  branch: { said: 'branches', made: 'makeBranches', known: branchOptions },
  tier: { said: 'tiers', made: 'makeTiers', known: tierOptions },
} as const;

function withAnswer(
  said: Record<string, string> = {},
  word: string,
  option: string | null,
): Record<string, string> {
  const { [word]: _earlier, ...others } = said;
  return option === null ? others : { ...others, [word]: option };
}

function saidOf(said: Record<string, string> | undefined, word: string): string | undefined {
  return said && Object.hasOwn(said, word) ? said[word] : undefined;
}

function codeQuestion(
  field: keyof typeof CODES,
  { record, previewWith }: ReadingProps,
): WordQuestion {
  const { said, made, known } = CODES[field];
  const { [said]: translated, [made]: wanted } = record.options;
  const toMake = Array.isArray(wanted) ? wanted : [];
  return {
    label: field === 'tier' ? t('Tier') : t('Branch'),
    isYesOrNo: false,
    options(word) {
      const isNew = !known().some(({ label }) => label.toLowerCase() === word.toLowerCase());
      const label = t(field === 'tier' ? 'Make the tier “{word}”' : 'Make the branch “{word}”', {
        word,
      });
      return [...known(), ...(isNew ? [{ value: MAKE, label }] : [])];
    },
    optionFor: (name) =>
      name === null ? null : (known().find(({ label }) => label === name)?.value ?? MAKE),
    chosen: (word) => (toMake.includes(word) ? MAKE : saidOf(translated, word)),
    answer(word, option) {
      const others = toMake.filter((other) => other !== word);
      previewWith({
        [said]: withAnswer(translated, word, option === MAKE ? null : option),
        [made]: option === MAKE ? [...others, word] : others,
      });
    },
  };
}

export function questionAbout(field: string, props: ReadingProps): WordQuestion {
  if (field === 'branch' || field === 'tier') return codeQuestion(field, props);
  const { record, previewWith } = props;
  const { words } = record.options;
  const { label = field, meanings = {} } = record.fields.find(({ name }) => name === field) ?? {};
  const options = Object.entries(meanings).map(([value, name]) => ({
    value,
    label: fromServer(name),
  }));
  return {
    label: fromServer(label),
    isYesOrNo: 'yes' in meanings,
    options: () => [...options, { value: 'nothing', label: t('None of these') }],
    optionFor: (meaning) => meaning,
    chosen: (word) => saidOf(words?.[field], word),
    answer: (word, option) =>
      previewWith({ words: { ...words, [field]: withAnswer(words?.[field], word, option) } }),
  };
}
