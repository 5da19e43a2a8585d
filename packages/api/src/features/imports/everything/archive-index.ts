import { readFile } from 'node:fs/promises';
import { newId } from '@carrel/db';
import { authors } from '@carrel/db/schema/catalog';
import { customFieldsOf, customKey, refuse, Refused, textKey } from '@carrel/domain';
import { ARCHIVE_VERSION } from '@carrel/formats/archive';
import { z } from 'zod';
import { id, instant, text, type Tx } from '../../../kernel';
import { uploadImage } from '../../catalog';
import { createFieldInput } from '../../custom-fields';
import { adoptNotices, noticesShape } from '../../notices';
import { portablePolicy } from '../../policy';
import { createSynonyms, createSynonymsInput } from '../../synonyms';
import { adopted } from '../own/adopt';
import { PolicyPlan } from '../policy-plan';
import type { Change } from '../undo/change';

const archiveIndex = z.object({
  library: id,
  exportedAt: instant,
  policy: portablePolicy,
  customFields: z.array(createFieldInput),
  notices: noticesShape,
  synonyms: z.array(createSynonymsInput.shape.words),
  authors: z.array(z.object({ name: text(500), biography: z.string().max(20_000) })),
  logo: z.string().nullable(),
});
export type ArchiveIndex = z.infer<typeof archiveIndex>;

export function refuseDamaged(): never {
  return refuse('FILE_UNREADABLE', 'The zip is damaged or incomplete. Export it again.');
}

export function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return refuseDamaged();
  }
}

export async function readIndex(path: string): Promise<ArchiveIndex> {
  const content = parseJson(await readFile(path, 'utf8'));
  const { version } = z.object({ version: z.int() }).safeParse(content).data ?? refuseDamaged();
  if (version > ARCHIVE_VERSION) {
    refuse('FILE_UNREADABLE', 'A newer version of Carrel made this zip. Upgrade this one first.');
  }
  return archiveIndex.safeParse(content).data ?? refuseDamaged();
}

async function adoptSynonyms(tx: Tx, lists: string[][]): Promise<void> {
  for (const words of lists) {
    await createSynonyms(tx, { words }).catch((error: unknown) => {
      const isThere = error instanceof Refused && error.refusals[0]?.code === 'SYNONYMS_EXIST';
      if (!isThere) throw error;
    });
  }
}

/** Gives an empty library the other's settings, rules and wording. */
export async function adoptIndex(tx: Tx, index: ArchiveIndex, note: string): Promise<Change[]> {
  await adoptNotices(tx, index.notices);
  await adoptSynonyms(tx, index.synonyms);
  for (const { name, biography } of index.authors) {
    await tx.db
      .insert(authors)
      .values({ name, key: textKey(name), biography })
      .onConflictDoUpdate({ target: authors.name, set: { biography } });
  }
  const logoId = index.logo && (await uploadImage(tx, { base64: index.logo })).imageId;
  const portable = { ...index.policy, settings: { ...index.policy.settings, logoId } };
  const plan = new PolicyPlan(tx.policy);
  plan.replace(await adopted(tx.db, tx.policy, portable), note);
  for (const { choices = [], of, name, type, shownToPatrons } of index.customFields) {
    const isThere = customFieldsOf(tx.policy, of).some(
      (field) => customKey(field.name) === customKey(name),
    );
    const named = choices.map((choice) => ({ id: newId(), name: choice }));
    if (!isThere) plan.addField({ of, name, type, shownToPatrons, choices: named });
  }
  return plan.save(tx);
}
