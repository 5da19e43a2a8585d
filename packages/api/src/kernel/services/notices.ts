export interface Email {
  /** The same on every attempt, so that a mail program can drop a double. */
  id: string;
  fromName: string;
  to: { name: string; address: string };
  subject: string;
  text: string;
  html: string;
}

export interface TextMessage {
  /** In E.164 form. */
  to: string;
  body: string;
}

export interface PushTarget {
  endpoint: string;
  keys: { p256dh: string; auth: string };
}

export interface VapidKeys {
  publicKey: string;
  privateKey: string;
}

export interface PushMessage {
  to: PushTarget;
  vapid: VapidKeys;
  /** What the patron app's service worker receives. */
  payload: { id: string; title: string; body: string; url: string };
}

export type SendResult =
  | { outcome: 'sent' }
  /** The fault may pass, or the library can mend it. */
  | { outcome: 'retry'; reason: string; afterMs?: number }
  /** This message will never be taken. */
  | { outcome: 'refused'; reason: string }
  /** The recipient has opted out or is no more: nothing further is to be sent there. */
  | { outcome: 'gone'; reason: string };

export interface Courier<Message> {
  /** May also throw, which counts as a fault that may pass. */
  send(message: Message, signal: AbortSignal): Promise<SendResult>;
}

export interface PushCourier extends Courier<PushMessage> {
  /** Whether the server would be willing to call this address. */
  accepts(endpoint: string): boolean;
}

/** A channel without a courier is not set up. */
export interface Couriers {
  email?: Courier<Email>;
  sms?: Courier<TextMessage>;
  push?: PushCourier;
}

export interface NoticeService {
  couriers: Couriers;
  /** Where the links in notices lead, with no slash at the end. */
  publicUrl: string;
}
