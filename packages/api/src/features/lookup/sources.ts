import { phrase } from '@carrel/domain';
import { z } from 'zod';
import {
  command,
  property,
  text,
  type Input,
  type LookupSource,
  type Tx,
  type View,
} from '../../kernel';

const webAddress = z
  .url({
    protocol: /^https?$/,
    error: phrase('Enter a web address that starts with https:// or http://.'),
  })
  .max(500);
const common = { name: text(100), enabled: z.boolean(), url: webAddress };

const lookupSource = z.discriminatedUnion('kind', [
  z.object({
    ...common,
    kind: z.literal('sru'),
    isbnIndex: text(60).regex(/^[\w.]+$/, phrase('Name an index, such as bath.isbn.')),
    recordSchema: text(200),
  }),
  z.object({ ...common, kind: z.literal('open-library'), coversUrl: webAddress }),
]);

const PRESET_SOURCES: LookupSource[] = [
  {
    kind: 'sru',
    name: 'Library of Congress',
    enabled: true,
    url: 'https://lx2.loc.gov/sru/lcdb',
    isbnIndex: 'bath.isbn',
    recordSchema: 'marcxml',
  },
  {
    kind: 'open-library',
    name: 'Open Library',
    enabled: true,
    url: 'https://openlibrary.org',
    coversUrl: 'https://covers.openlibrary.org',
  },
];

const savedSources = property<LookupSource[]>('lookup_sources');

/** In the order in which they are believed. */
export async function listSources({
  db,
}: View): Promise<{ sources: LookupSource[]; presets: LookupSource[] }> {
  return { sources: (await savedSources.get(db)) ?? PRESET_SOURCES, presets: PRESET_SOURCES };
}

export const saveSourcesInput = command({ sources: z.array(lookupSource).max(10) });

export async function saveSources(
  tx: Tx,
  { sources }: Input<typeof saveSourcesInput>,
): Promise<void> {
  await savedSources.set(tx.db, sources);
  const asked = sources.filter(({ enabled }) => enabled).map(({ name }) => name);
  await tx.emit({ type: 'lookup.sources_changed', data: { asked } });
}
