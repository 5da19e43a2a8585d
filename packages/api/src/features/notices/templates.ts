import type { Db } from '@carrel/db';
import { noticeTemplates } from '@carrel/db/schema/notices';
import { refusal, Refused } from '@carrel/domain';
import { and, eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { command, forbid, languageTag, text, type Input, type Tx, type View } from '../../kernel';
import { en } from './wording/en';
import { es } from './wording/es';
import {
  isReset,
  NOTICE_KINDS,
  type NoticeKind,
  type Template,
  type Wording,
} from './wording/kinds';
import { placeholdersOf, templateProblems } from './wording/render';

const WORDINGS = new Map([
  ['en', en],
  ['es', es],
]);

export const templateFields = z.object({
  subject: text(200),
  body: text(5000),
  line: z.string().max(300),
});
export const templateKey = {
  kind: z.enum(NOTICE_KINDS),
  language: languageTag.transform(baseLanguage),
};
export const saveTemplateInput = command({ ...templateKey, template: templateFields.nullable() });

export function baseLanguage(tag: string): string {
  return tag.split('-', 1)[0] ?? tag;
}

export function wordingIn(language: string): Wording {
  return WORDINGS.get(language) ?? en;
}

function isTemplate(kind: NoticeKind, language: string): SQL | undefined {
  return and(eq(noticeTemplates.kind, kind), eq(noticeTemplates.language, language));
}

function ownTemplate(db: Db, kind: NoticeKind, language: string): Promise<Template | undefined> {
  const { subject, body, line } = noticeTemplates;
  return db
    .select({ subject, body, line })
    .from(noticeTemplates)
    .where(isTemplate(kind, language))
    .get();
}

/** The template in the first of these languages that has one, and failing them in English. */
export async function templateFor(
  db: Db,
  kind: NoticeKind,
  tags: string[],
): Promise<{ template: Template; language: string }> {
  for (const language of tags.map(baseLanguage)) {
    const template =
      (await ownTemplate(db, kind, language)) ?? WORDINGS.get(language)?.templates[kind];
    if (template) return { template, language };
  }
  return templateFor(db, kind, ['en']);
}

export interface TemplateList {
  languages: string[];
  templates: {
    kind: NoticeKind;
    template: Template;
    edited: boolean;
    placeholders: Record<keyof Template, string[]>;
  }[];
}

export async function listTemplates(
  { db, policy }: View,
  { language }: { language: string },
): Promise<TemplateList> {
  const own = await db.select().from(noticeTemplates);
  const languages = [
    baseLanguage(policy.settings.locale),
    ...WORDINGS.keys(),
    ...own.map((row) => row.language),
  ];
  const templates = NOTICE_KINDS.map((kind) => {
    const edited = own.find((row) => row.kind === kind && row.language === language);
    const { subject, body, line } = edited ?? wordingIn(language).templates[kind];
    return {
      kind,
      template: { subject, body, line },
      edited: Boolean(edited),
      placeholders: placeholdersOf(kind),
    };
  });
  return { languages: [...new Set(languages)], templates };
}

export function requireSoundTemplate(kind: NoticeKind, template: Template): void {
  const problems = templateProblems(kind, template);
  if (problems.length > 0)
    throw new Refused(problems.map((problem) => refusal('INVALID_INPUT', problem)));
}

/** A template of null brings back Carrel's own wording. */
export async function saveTemplate(
  tx: Tx,
  { kind, language, template }: Input<typeof saveTemplateInput>,
): Promise<null> {
  // Whoever words a reset mail can send its link elsewhere, and so take over an account.
  if (isReset(kind) && tx.actor.role !== 'admin')
    forbid('Only an administrator can reword this one.');
  if (template) requireSoundTemplate(kind, template);
  await tx.db.delete(noticeTemplates).where(isTemplate(kind, language));
  if (template) await tx.db.insert(noticeTemplates).values({ kind, language, ...template });
  await tx.emit({ type: 'notice_template.updated', data: { kind, language } });
  return null;
}
