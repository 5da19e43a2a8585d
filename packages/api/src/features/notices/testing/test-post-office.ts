import { createECDH, randomBytes } from 'node:crypto';
import type { NoticeChannel } from '@carrel/domain';
import { onTestFinished } from 'vitest';
import type {
  Courier,
  Couriers,
  Email,
  PushMessage,
  PushTarget,
  SendResult,
  TextMessage,
} from '../../../kernel';
import type { TestLibrary } from '../../../testing';
import { runSchedule } from '../../schedule';
import { PostOffice } from '../post-office';

/** Keeps what it is given. The real couriers are tested against servers, in apps/server. */
class KeptMail<Message> implements Courier<Message> {
  readonly sent: Message[] = [];
  /** Given in turn before anything is taken. */
  readonly nextResults: (SendResult | Promise<SendResult>)[] = [];
  tries = 0;

  async send(message: Message): Promise<SendResult> {
    this.tries += 1;
    const result = await (this.nextResults.shift() ?? { outcome: 'sent' as const });
    if (result.outcome === 'sent') this.sent.push(message);
    return result;
  }

  accepts(endpoint: string): boolean {
    return endpoint.startsWith('https://push.example/');
  }
}

export interface TestPostOffice {
  office: PostOffice;
  email: KeptMail<Email>;
  sms: KeptMail<TextMessage>;
  push: KeptMail<PushMessage>;
  /** One round, to its end. */
  round(): Promise<void>;
  /** Runs the schedule, lets a minute pass for notices to gather, and sends them. */
  deliver(): Promise<void>;
}

export async function testPostOffice(
  t: TestLibrary,
  channels: NoticeChannel[] = ['email', 'sms', 'push'],
): Promise<TestPostOffice> {
  const kept = {
    email: new KeptMail<Email>(),
    sms: new KeptMail<TextMessage>(),
    push: new KeptMail<PushMessage>(),
  };
  const couriers: Couriers = Object.fromEntries(
    channels.map((channel) => [channel, kept[channel]]),
  );
  const office = await PostOffice.open(t.library, {
    couriers,
    publicUrl: 'https://library.example',
  });
  onTestFinished(() => office.close());

  async function round(): Promise<void> {
    await office.round();
    await office.idle();
  }
  async function deliver(): Promise<void> {
    await runSchedule(t.library);
    await round();
    t.advance({ minutes: 1 });
    await round();
  }
  return { ...kept, office, round, deliver };
}

export function aPhone(name: string): PushTarget {
  const p256dh = createECDH('prime256v1').generateKeys('base64url');
  return {
    endpoint: `https://push.example/${name}`,
    keys: { p256dh, auth: randomBytes(16).toString('base64url') },
  };
}
