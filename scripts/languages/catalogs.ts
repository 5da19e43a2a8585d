import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blanksOf } from './blanks';
import { extract } from './extract';
import { readSource, type SourceFile } from './syntax';
import { unmarkedOnServer } from './unmarked';
import { untranslatedOnScreen } from './untranslated';

export type Catalog = Record<string, string>;

/** Some source code, and the folder that holds the translations of its sentences. */
export interface Part {
  folder: string;
  sources: string[];
  untranslated: (file: SourceFile) => string[];
}

export const PARTS: Part[] = [
  {
    folder: 'apps/staff/src/languages',
    sources: ['apps/staff/src', 'packages/ui/src'],
    untranslated: untranslatedOnScreen,
  },
  {
    folder: 'apps/kiosk/src/languages',
    sources: ['apps/kiosk/src'],
    untranslated: untranslatedOnScreen,
  },
  {
    folder: 'packages/ui/src/languages',
    sources: [
      'packages/domain/src',
      'packages/formats/src',
      'packages/search/src',
      'packages/api/src',
      'apps/server/src',
    ],
    untranslated: unmarkedOnServer,
  },
];

function sourceFiles(folder: string): SourceFile[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.tsx?$/.test(name) && !/\.test\.|\btesting\b/.test(name))
    .sort()
    .map((name) => readSource(join(folder, name)));
}

/** A part's sentences in the order of its source, and what is wrong in that source. */
export function survey(part: Part): { sentences: string[]; problems: string[] } {
  const files = part.sources.flatMap(sourceFiles);
  const found = files.map(extract);
  return {
    sentences: [...new Set(found.flatMap(({ sentences }) => sentences))],
    problems: [...found.flatMap(({ problems }) => problems), ...files.flatMap(part.untranslated)],
  };
}

export function readCatalog(path: string): Catalog {
  return JSON.parse(readFileSync(path, 'utf8')) as Catalog;
}

function faultInTranslation(sentence: string, translation: string | undefined): string | undefined {
  if (!translation) return 'No translation';
  try {
    const isAlike = blanksOf(translation).join() === blanksOf(sentence).join();
    return isAlike ? undefined : 'The blanks differ from the English';
  } catch {
    return 'Not ICU MessageFormat';
  }
}

export function catalogProblems(sentences: string[], catalog: Catalog): string[] {
  const faulty = sentences.flatMap((sentence) => {
    const fault = faultInTranslation(sentence, catalog[sentence]);
    return fault ? `${fault}: ${sentence}` : [];
  });
  const unused = Object.keys(catalog).filter((sentence) => !sentences.includes(sentence));
  return [...faulty, ...unused.map((sentence) => `No longer used: ${sentence}`)];
}

/** Every sentence, with its translation so far or an empty one, and nothing else. */
export function updatedCatalog(sentences: string[], catalog: Catalog): Catalog {
  return Object.fromEntries(sentences.map((sentence) => [sentence, catalog[sentence] ?? '']));
}
