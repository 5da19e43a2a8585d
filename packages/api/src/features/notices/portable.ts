import { noticeTemplates } from '@carrel/db/schema/notices';
import { z } from 'zod';
import type { Tx, View } from '../../kernel';
import { storedNoticeSettings, updateNoticeSettings, updateNoticeSettingsInput } from './settings';
import { saveTemplate, templateFields, templateKey } from './templates';

/** A library's own wording and quiet hours, as they travel to another library. */
export const noticesShape = z.object({
  settings: updateNoticeSettingsInput.omit({ requestId: true }).nullable(),
  templates: z.array(templateFields.extend(templateKey)),
});

export async function portableNotices({ db }: View): Promise<z.infer<typeof noticesShape>> {
  const { kind, language } = noticeTemplates;
  const templates = await db.select().from(noticeTemplates).orderBy(kind, language);
  return noticesShape.parse({ settings: (await storedNoticeSettings.get(db)) ?? null, templates });
}

export async function adoptNotices(tx: Tx, notices: z.infer<typeof noticesShape>): Promise<void> {
  if (notices.settings) await updateNoticeSettings(tx, notices.settings);
  for (const { kind, language, ...template } of notices.templates) {
    await saveTemplate(tx, { kind, language, template });
  }
}
