import { createECDH } from 'node:crypto';
import type { Db } from '@carrel/db';
import { type NoticeChannel } from '@carrel/domain';
import { z } from 'zod';
import { id, property, type VapidKeys, type View } from '../../kernel';
import { memberInQuestion } from '../../records';
import { phonesOf } from './outbox/queue';
import { toE164 } from './phone';
import { noticeSettings } from './settings';

export const vapidKeys = property<VapidKeys>('vapid_keys');

export const preferencesInput = z
  .object({
    memberId: id.optional(),
    /** Makes `reachable.push` speak of this phone alone. */
    pushEndpoint: z.string().max(2000).optional(),
  })
  .prefault({});

export type ChannelFlags = Record<NoticeChannel, boolean>;

export interface Preferences {
  channels: NoticeChannel[];
  language: string | null;
  /** Whether the library has an address, a usable number, a subscribed phone. */
  reachable: ChannelFlags;
}

/** Phones subscribe to one key for good, so it lives in the database and in its backups. */
export async function ensureVapidKeys(db: Db): Promise<void> {
  if (await vapidKeys.get(db)) return;
  const curve = createECDH('prime256v1');
  const publicKey = curve.generateKeys('base64url');
  const privateKey = Buffer.from(curve.getPrivateKey('hex').padStart(64, '0'), 'hex').toString(
    'base64url',
  );
  await vapidKeys.set(db, { publicKey, privateKey });
}

export async function channelsSetUp({
  library,
  db,
}: View): Promise<ChannelFlags & { pushKey: string | null }> {
  const { email, sms, push } = library.services.notices?.couriers ?? {};
  const pushKey = (push && (await vapidKeys.get(db))?.publicKey) ?? null;
  return { email: Boolean(email), sms: Boolean(sms), push: pushKey !== null, pushKey };
}

export async function readPreferences(
  view: View,
  input: z.infer<typeof preferencesInput>,
): Promise<Preferences> {
  const member = await memberInQuestion(view, input.memberId);
  const phones = await phonesOf(view.db, member.id);
  const reachable = {
    email: member.email !== null,
    sms: toE164(member.phone, (await noticeSettings(view)).phoneCountry) !== null,
    push: phones.some(({ endpoint }) => endpoint === (input.pushEndpoint ?? endpoint)),
  };
  return { channels: member.noticeChannels, language: member.language, reachable };
}
