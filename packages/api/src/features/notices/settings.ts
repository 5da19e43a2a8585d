import { addDays, localDate, localTimeToInstant, phrase, type Instant } from '@carrel/domain';
import { z } from 'zod';
import { command, given, property, type Input, type Tx, type View } from '../../kernel';
import { PHONE_COUNTRIES } from './phone';

export interface NoticeSettings {
  /** Local times between which no text message goes out. Null: none. */
  quietHours: { from: string; until: string } | null;
  /** The country of a phone number that is written without its code. */
  phoneCountry: string;
}

export const storedNoticeSettings = property<Partial<NoticeSettings>>('notice_settings');
const time = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, phrase('Write the time as 21:00.'));

export const updateNoticeSettingsInput = command({
  quietHours: z.object({ from: time, until: time }).nullable().optional(),
  phoneCountry: z
    .string()
    .toUpperCase()
    .refine(
      (code) => PHONE_COUNTRIES.includes(code),
      phrase('Use a country code, such as US or GB.'),
    )
    .optional(),
});

export async function noticeSettings({ db, policy }: View): Promise<NoticeSettings> {
  const { region = 'US' } = new Intl.Locale(policy.settings.locale).maximize();
  return {
    quietHours: { from: '21:00', until: '08:00' },
    phoneCountry: region,
    ...(await storedNoticeSettings.get(db)),
  };
}

export async function updateNoticeSettings(
  tx: Tx,
  edit: Input<typeof updateNoticeSettingsInput>,
): Promise<NoticeSettings> {
  await storedNoticeSettings.set(tx.db, {
    ...(await storedNoticeSettings.get(tx.db)),
    ...given(edit),
  });
  await tx.emit({ type: 'notice_settings.updated', data: given(edit) });
  return noticeSettings(tx);
}

/** When the quiet hours that `now` falls in end. Null outside them. */
export function endOfQuietHours(
  { quietHours }: NoticeSettings,
  now: Instant,
  timeZone: string,
): Instant | null {
  if (!quietHours) return null;
  const { from, until } = quietHours;
  const today = localDate(now, timeZone);
  for (const startDate of [addDays(today, -1), today]) {
    const start = localTimeToInstant(`${startDate}T${from}`, timeZone);
    const end = localTimeToInstant(
      `${until < from ? addDays(startDate, 1) : startDate}T${until}`,
      timeZone,
    );
    if (start <= now && now < end) return end;
  }
  return null;
}
