import { writeFrame } from '@carrel/formats/sip2';
import { testLibrary, type Caller, type TestLibrary } from '../../../testing';
import { hashSecret } from '../../auth';
import { Sip2Session, type LastExchanges } from '../session';

export const NOW = '20260302    120000';
export const NO_DATE = ' '.repeat(18);
const PASSWORD = 'sample-password';
const pinHash = hashSecret('pin', '1234');

type DeviceSettings = Partial<Parameters<Caller['sip2']['create']>[0]>;

/** A message with a sequence number and checksum, and without its carriage return. */
export function numbered(message: string, sequence: number): Buffer {
  const body = { code: message, fixed: [], fields: [] };
  return writeFrame(body, 'utf-8', { sequence: String(sequence) }).subarray(0, -1);
}

export function checkoutOf(card: string, barcode: string, more = 'AD1234|'): string {
  return `11NN${NOW}${NO_DATE}AO|AA${card}|AB${barcode}|AC|${more}`;
}

export function checkinOf(barcode: string, more = ''): string {
  return `09N${NOW}${NOW}AP|AO|AB${barcode}|AC|${more}`;
}

/** Adds a device to any library, and logs it in. */
export async function deviceAt(t: TestLibrary, settings: DeviceSettings = {}) {
  await t.admin.sip2.create({ name: 'Lobby', login: 'lobby', password: PASSWORD, ...settings });
  const session = new Sip2Session(t.library, '127.0.0.1', new Map());
  const send = async (message: string) => (await session.answer(Buffer.from(message))).toString();
  await send(`9300CNlobby|CO${PASSWORD}|`);
  return send;
}

/** A library with the member ANN, whose PIN is 1234, the copy 001 of Dune, and a device logged in. */
export async function libraryWithDevice(settings: DeviceSettings = {}) {
  const t = await testLibrary();
  const ann = await t.addMember({
    name: 'Ann Lee',
    card: 'ANN',
    email: 'ann@example.org',
    pinHash: await pinHash,
  });
  const dune = await t.addBook({ title: 'Dune', barcode: '001', callNumber: 'SF HER' });
  const device = { name: 'Lobby', login: 'lobby', password: PASSWORD, ...settings };
  const { accountId } = await t.admin.sip2.create(device);
  const lastExchanges: LastExchanges = new Map();

  function connect() {
    const session = new Sip2Session(t.library, '127.0.0.1', lastExchanges);
    return async (message: string | Buffer): Promise<string> =>
      (await session.answer(Buffer.from(message))).toString(
        settings.charset === 'utf-8' ? 'utf8' : 'latin1',
      );
  }

  async function logIn() {
    const send = connect();
    await send(`9300CNlobby|CO${PASSWORD}|`);
    return send;
  }

  const openLoans = async () => (await t.librarian.loans.list({})).items;
  return { ...t, ann, dune, accountId, connect, logIn, openLoans, send: await logIn() };
}
