import { connect, type Socket } from 'node:net';
import { writeFrame } from '@carrel/formats/sip2';

export const SIP2_LOGIN = 'machines';
export const SIP2_PASSWORD = 'sample-password';

export interface Fee {
  card: string;
  amount: number;
  paidAt: string;
  sequence: number;
  /** Some machines send none. */
  transactionId?: string;
}

/** Message 37. The same fee gives the same bytes. */
function feePaid({ card, amount, paidAt, sequence, transactionId }: Fee): Buffer {
  const date = paidAt.slice(0, 19).replaceAll(/[-:]/g, '').replace('T', '   Z');
  return writeFrame(
    {
      code: '37',
      fixed: [date, '01', '00', 'USD'],
      fields: [
        ['BV', (amount / 100).toFixed(2)],
        ['AO', ''],
        ['AA', card],
        ['BK', transactionId],
      ],
    },
    'utf-8',
    { sequence: String(sequence % 10) },
  );
}

/** A payment machine. It stays connected, and once cut off dials and logs in again. */
export class Sip2Machine {
  private line: { socket: Socket; incoming: AsyncIterator<string> } | undefined;

  async pay(port: number, fee: Fee): Promise<void> {
    try {
      if (!this.line) {
        const socket = connect(port, '127.0.0.1').setNoDelay(true).setEncoding('latin1');
        this.line = { socket, incoming: socket[Symbol.asyncIterator]() };
        await this.exchange(`9300CN${SIP2_LOGIN}|CO${SIP2_PASSWORD}|\r`, '941');
      }
      await this.exchange(feePaid(fee), '38Y');
    } catch (error) {
      this.hangUp();
      throw error;
    }
  }

  hangUp(): void {
    this.line?.socket.destroy();
    this.line = undefined;
  }

  private async exchange(message: string | Buffer, wanted: string): Promise<void> {
    this.line?.socket.write(message);
    let answer = '';
    while (!answer.endsWith('\r')) {
      const next = await this.line?.incoming.next();
      if (!next || next.done) throw new Error('The SIP2 connection was cut.');
      answer += next.value;
    }
    if (!answer.startsWith(wanted)) throw new Error(`SIP2 answered ${answer.trim()}`);
  }
}
