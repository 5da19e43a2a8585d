import { phrase, type NoticeChannel } from '@carrel/domain';
import { z } from 'zod';
import type { PushTarget, SendResult, View } from '../../../kernel';
import { toE164 } from '../phone';
import { vapidKeys } from '../preferences';
import { noticeSettings } from '../settings';
import type { WrittenNotice } from '../write-notice';

const SEND_TIMEOUT_MS = 60_000;
const emailAddress = z.email({ pattern: /^[^\s@,;<>"():\\]+@[^\s@,;<>"():\\]+$/ });

export interface Addressee {
  name: string;
  email?: string | null;
  phone?: string | null;
  push?: PushTarget;
}

export type Send = (signal: AbortSignal) => Promise<SendResult>;

/** Readies a notice for one channel, or says why it cannot go. Nothing is sent yet. */
export async function address(
  view: View,
  channel: NoticeChannel,
  to: Addressee,
  notice: WrittenNotice & { id: string },
): Promise<Send | 'not_set_up' | 'no_address'> {
  const { email, sms, push } = view.library.services.notices?.couriers ?? {};
  const { id, subject, text, html } = notice;
  if (channel === 'email' && email) {
    const { data } = emailAddress.safeParse(to.email?.trim());
    if (!data) return 'no_address';
    const fromName = view.policy.settings.name;
    return (signal) =>
      email.send(
        { id, fromName, to: { name: to.name, address: data }, subject, text, html },
        signal,
      );
  }
  if (channel === 'sms' && sms) {
    const number = toE164(to.phone ?? null, (await noticeSettings(view)).phoneCountry);
    return number ? (signal) => sms.send({ to: number, body: notice.sms }, signal) : 'no_address';
  }
  const vapid = await vapidKeys.get(view.db);
  if (channel !== 'push' || !push || !vapid) return 'not_set_up';
  const { push: phone } = to;
  const payload = { id, title: subject.slice(0, 200), body: notice.short, url: '/account' };
  return phone ? (signal) => push.send({ to: phone, vapid, payload }, signal) : 'no_address';
}

function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.cause instanceof Error ? `${error.message}: ${error.cause.message}` : error.message;
}

/** Ends in time and never throws, whatever the courier does. */
export async function attempt(send: Send, stopping?: AbortSignal): Promise<SendResult> {
  const giveUp = new AbortController();
  const stop = (): void => giveUp.abort();
  const timer = setTimeout(stop, SEND_TIMEOUT_MS);
  stopping?.addEventListener('abort', stop);
  const silence = new Promise<SendResult>((resolve) => {
    giveUp.signal.addEventListener('abort', () =>
      resolve({ outcome: 'retry', reason: phrase('No answer came in time.') }),
    );
  });
  try {
    return await Promise.race([silence, send(giveUp.signal)]);
  } catch (error) {
    return { outcome: 'retry', reason: reasonOf(error) };
  } finally {
    clearTimeout(timer);
    stopping?.removeEventListener('abort', stop);
  }
}
