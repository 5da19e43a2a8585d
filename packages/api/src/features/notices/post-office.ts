import { addMillis, HOUR, NOTICE_CHANNELS, type Instant } from '@carrel/domain';
import {
  advanceFollower,
  systemActor,
  transact,
  type Library,
  type NoticeService,
} from '../../kernel';
import { noticeFollower } from './from-events';
import { Dispatcher } from './outbox/dispatcher';
import { ensureVapidKeys } from './preferences';
import { pruneNotices } from './privacy';

/** Turns events into notices and sends them, a round at a time. */
export class PostOffice {
  private readonly dispatchers: Dispatcher[];
  private pruneAt: Instant = '';

  static async open(library: Library, service: NoticeService): Promise<PostOffice> {
    await library.database.write(ensureVapidKeys);
    library.services.notices = service;
    return new PostOffice(library);
  }

  private constructor(private readonly library: Library) {
    this.dispatchers = NOTICE_CHANNELS.map((channel) => new Dispatcher(library, channel));
  }

  /** Sending goes on after this has returned, so a slow provider never delays the next round. */
  async round(): Promise<void> {
    const { library } = this;
    await advanceFollower(library, noticeFollower);
    for (const dispatcher of this.dispatchers) dispatcher.wake();
    if (library.clock() < this.pruneAt) return;
    const more = await transact(library, systemActor('notices'), pruneNotices);
    if (!more) this.pruneAt = addMillis(library.clock(), HOUR);
  }

  async idle(): Promise<void> {
    await Promise.all(this.dispatchers.map((dispatcher) => dispatcher.idle()));
  }

  async close(): Promise<void> {
    await Promise.all(this.dispatchers.map((dispatcher) => dispatcher.stop()));
  }
}
