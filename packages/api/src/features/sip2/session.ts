import { Refused } from '@carrel/domain';
import {
  parseFrame,
  writeFrame,
  type ErrorDetection,
  type RequestCode,
  type Sip2Request,
  type Sip2Response,
} from '@carrel/formats/sip2';
import { digest, viewOf, VISITOR, type Library } from '../../kernel';
import { findAccount, type Sip2Account } from './accounts';
import { deviceActor, orRefused, type Handler } from './device';
import { feePaid } from './fee';
import { holdItem } from './hold';
import { itemInformation, itemStatusUpdate } from './item';
import { checkOutItem, renewAllItems, renewItem } from './lending';
import { logIn } from './log-in';
import { blockPatron, enablePatron, patronStatus } from './patron';
import { patronInformation } from './patron-information';
import { PinCheck } from './pin-check';
import { checkInItem } from './returning';
import { endSession, serverStatus } from './status';

const HANDLERS: Record<Exclude<RequestCode, '93' | '97' | '99'>, Handler> = {
  '01': blockPatron,
  '09': checkInItem,
  '11': checkOutItem,
  '15': holdItem,
  '17': itemInformation,
  '19': itemStatusUpdate,
  '23': patronStatus,
  '25': enablePatron,
  '29': renewItem,
  '35': endSession,
  '37': feePaid,
  '63': patronInformation,
  '65': renewAllItems,
};
const PLEASE_RESEND: Sip2Response = { code: '96', fixed: [], fields: [] };

/** A numbered request and its answer, which may still be on its way. */
interface Exchange {
  fingerprint: string | null;
  answer: Promise<Buffer>;
}

/** Each account's last exchange: a device that times out may repeat itself on a new connection. */
export type LastExchanges = Map<string, Exchange>;

/** One connection of one device. Give it a message only once it has answered the one before. */
export class Sip2Session {
  private account: Sip2Account | undefined;
  private lastSent: Buffer | undefined;
  private lastExchange: Exchange | undefined;
  private readonly pins = new PinCheck();

  constructor(
    private readonly library: Library,
    private readonly source: string,
    private readonly lastExchanges: LastExchanges,
  ) {}

  get isLoggedIn(): boolean {
    return this.account !== undefined;
  }

  /** The bytes to send back, or else whether to pass over the message or to hang up. */
  async answer(frame: Buffer): Promise<Buffer | 'ignore' | 'hang up'> {
    await this.refreshAccount();
    const parsed = parseFrame(frame, this.account?.charset ?? 'cp850');
    const { detection } = parsed;
    if (parsed.kind === 'unknown') return this.account ? 'ignore' : 'hang up';
    if (parsed.kind !== 'request' || parsed.request.code === '97') {
      const earlier = parsed.kind === 'request' ? this.lastSent : undefined;
      return (this.lastSent =
        earlier ?? this.write(PLEASE_RESEND, detection && { sequence: null }));
    }

    const { request } = parsed;
    if (request.code === '93')
      return (this.lastSent = this.write(await this.logIn(request), detection));
    const { account } = this;
    const view = await viewOf(this.library, account ? deviceActor(account) : VISITOR);
    if (request.code === '99') return (this.lastSent = this.write(serverStatus(view), detection));
    if (!account) return 'hang up';

    const handle = HANDLERS[request.code as keyof typeof HANDLERS];
    const fingerprint = detection?.sequence ? digest(frame.toString('latin1')) : null;
    return (this.lastSent = await this.once(account, fingerprint, async () =>
      this.write(
        await handle({ ...view, ...request, account, fingerprint, pins: this.pins }),
        detection,
      ),
    ));
  }

  private write(response: Sip2Response, detection: ErrorDetection | null): Buffer {
    return writeFrame(response, this.account?.charset ?? 'cp850', detection);
  }

  private async once(
    account: Sip2Account,
    fingerprint: string | null,
    run: () => Promise<Buffer>,
  ): Promise<Buffer> {
    const earlier = this.lastExchange ?? this.lastExchanges.get(account.id);
    const isRepeat = fingerprint !== null && earlier?.fingerprint === fingerprint;
    // One that failed saved nothing, so its repeat runs.
    const exchange = { fingerprint, answer: isRepeat ? earlier.answer.catch(run) : run() };
    this.lastExchange = exchange;
    this.lastExchanges.set(account.id, exchange);
    return exchange.answer;
  }

  private async logIn({ fields }: Sip2Request): Promise<Sip2Response> {
    const attempt = { login: fields.CN ?? '', password: fields.CO ?? '', source: this.source };
    const account = await orRefused(() => logIn(this.library, attempt));
    this.account = account instanceof Refused ? undefined : account;
    this.lastExchange = undefined;
    this.pins.forget();
    return { code: '94', fixed: [this.account ? '1' : '0'], fields: [] };
  }

  /** Changes to an account hold from its next message on. */
  private async refreshAccount(): Promise<void> {
    if (!this.account) return;
    const current = await findAccount(this.library.database.read, this.account.id);
    const stands = current?.enabled && current.passwordHash === this.account.passwordHash;
    this.account = stands ? current : undefined;
    if (!stands) this.lastSent = undefined;
  }
}
