import { addBook, addMember, bearer, openSocket } from '@carrel/server/testing/clients';
import { describe, expect, test } from 'vitest';
import { startMailServer } from '../../apps/server/src/notices/testing/mail-server';
import { startStripeStandIn } from '../../apps/server/src/payments/testing/stripe-stand-in';
import { currentContract } from '../../scripts/api/contract';
import { startCarrel } from '../server/running';
import { EVERYONE, WHO_MAY_CALL } from './who-may-call';

const CONTRACT = currentContract();

/** Each makes a function that calls any procedure and answers with tRPC's envelope. */
const TRANSPORTS = {
  async HTTP(url, headers) {
    return async (path, input) => {
      const json = JSON.stringify(input);
      const response =
        CONTRACT[path].type === 'mutation'
          ? fetch(`${url}/trpc/${path}`, {
              method: 'POST',
              headers: { ...headers, 'content-type': 'application/json' },
              body: json,
            })
          : fetch(`${url}/trpc/${path}?input=${encodeURIComponent(json)}`, { headers });
      const body = await (await response).text();
      // A subscription over HTTP is answered, and refused, as an event stream.
      const streamed = /^event: serialized-error\ndata: (.*)$/m.exec(body);
      return streamed ? { error: JSON.parse(streamed[1]) } : JSON.parse(body);
    };
  },
  async WebSocket(url, headers) {
    const socket = await openSocket(url, headers);
    return (path, input) => socket.call(CONTRACT[path].type, path, input);
  },
};

const codeOf = ({ error }) => error?.data.refusals[0].code ?? 'OK';

/** For each procedure that members may call, how one would ask it for another's data. */
function askingAbout({
  memberId,
  card,
  loanId,
  holdId,
  receiptId,
  onLoan,
  onShelf,
  ebookId,
  ebookLoanId,
}) {
  const account = [{ memberId }];
  const hold = [{ holdId, pickupBranchId: 'main' }];
  const receipts = [{ receiptIds: [receiptId] }];
  return {
    'circulation.checkout': [{ card, barcode: onShelf.barcode }],
    'circulation.renew': [{ loanId }, { barcode: onLoan.barcode }],
    'circulation.renewAll': account,
    'circulation.borrowDigital': [{ memberId, titleId: ebookId }],
    'circulation.returnDigital': [{ loanId: ebookLoanId }],
    'circulation.receipts': receipts,
    'holds.place': [{ memberId, titleId: ebookId }],
    'holds.cancel': hold,
    'holds.pause': hold,
    'holds.resume': hold,
    'holds.changePickup': hold,
    'holds.get': hold,
    'holds.list': account,
    'ledger.list': account,
    'loans.list': account,
    'loans.get': [{ loanId }],
    'members.get': account,
    'members.onChange': account,
    'members.setPreferences': [{ memberId, keepsHistory: false }],
    'members.eraseHistory': account,
    'members.exportData': account,
    'notices.inbox': account,
    'notices.preferences': account,
    'notices.emailReceipt': receipts,
    'payments.start': account,
    // These have no way to name a member. `markRead` has a check of its own below.
    'members.changePin': [],
    'notices.markRead': [],
    'notices.subscribePush': [],
    'notices.unsubscribePush': [],
  };
}

async function busyMember(admin) {
  const { memberId, card } = await addMember(admin, 'other@example.org');
  const [onLoan, onShelf] = [await addBook(admin), await addBook(admin)];
  const { loanId, receipt } = await admin.circulation.checkout.mutate({ card, ...onLoan });
  const { holdId } = await admin.holds.place.mutate({
    memberId,
    ...(await admin.titles.create.mutate({ title: 'On order' })),
  });
  const { titleId: ebookId } = await admin.titles.create.mutate({ title: 'Ebook' });
  await admin.copies.create.mutate({ titleId: ebookId, format: 'ebook' });
  const { loanId: ebookLoanId } = await admin.circulation.borrowDigital.mutate({
    memberId,
    titleId: ebookId,
  });
  await admin.ledger.charge.mutate({ memberId, amount: 5_00 });
  return {
    memberId,
    card,
    loanId,
    holdId,
    receiptId: receipt.id,
    onLoan,
    onShelf,
    ebookId,
    ebookLoanId,
  };
}

test('every procedure has an entry, and every entry a procedure', () => {
  expect(Object.keys(WHO_MAY_CALL).toSorted()).toEqual(Object.keys(CONTRACT).toSorted());
});

describe.each(Object.keys(TRANSPORTS))('over %s', (transport) => {
  test('each procedure admits the callers of its entry and no others', async () => {
    const server = await startCarrel();
    const { card } = await addMember(server.admin);
    const admitted = Object.fromEntries(Object.keys(CONTRACT).map((path) => [path, []]));
    for (const caller of EVERYONE) {
      const token =
        caller === 'visitor'
          ? 'revoked'
          : await server.token(caller, caller === 'member' ? card : undefined);
      const call = await TRANSPORTS[transport](server.url, bearer(token));
      for (const path of Object.keys(CONTRACT)) {
        // No mutation accepts this input, so whoever gets past the guard changes nothing.
        const code = codeOf(await call(path, 'nonsense'));
        expect(
          ['OK', 'INVALID_INPUT', 'DEMO_NOT_FOUND', 'NOT_SIGNED_IN', 'FORBIDDEN'],
          path,
        ).toContain(code);
        if (code !== 'NOT_SIGNED_IN' && code !== 'FORBIDDEN') admitted[path].push(caller);
      }
    }
    expect(admitted).toEqual(WHO_MAY_CALL);
  });

  test('a member who asks for another’s data is refused, and changes nothing', async () => {
    const { settings: stripe } = await startStripeStandIn();
    const { settings: mail } = await startMailServer();
    const env = {
      SMTP_URL: mail.url,
      MAIL_FROM: mail.from,
      STRIPE_API_URL: stripe.apiUrl,
      STRIPE_SECRET_KEY: stripe.secretKey,
      STRIPE_WEBHOOK_SECRET: stripe.webhookSecret,
    };
    const server = await startCarrel({ env });
    const { admin } = server;
    const other = await busyMember(admin);
    const { card } = await addMember(admin, 'own@example.org');
    const { token } = await server
      .client(await server.token('kiosk'))
      .auth.signInAtKiosk.mutate({ card, pin: '1234' });
    const call = await TRANSPORTS[transport](server.url, bearer(token));
    const attempts = askingAbout(other);
    const forMembers = Object.keys(WHO_MAY_CALL).filter(
      (path) => WHO_MAY_CALL[path][0] === 'member',
    );
    expect(Object.keys(attempts).toSorted()).toEqual(forMembers.toSorted());

    const { items: notices } = await admin.notices.inbox.query(other);
    const before = await admin.members.exportData.query(other);
    for (const [path, inputs] of Object.entries(attempts)) {
      if (CONTRACT[path].type === 'subscription' && transport === 'HTTP') continue;
      for (const input of inputs)
        expect(codeOf(await call(path, input)), path).toMatch(
          /^FORBIDDEN$|^(LOAN|HOLD|RECEIPT)_NOT_FOUND$/,
        );
    }
    expect((await call('loans.list', { copyId: other.onLoan.copyId })).result.data.items).toEqual(
      [],
    );
    expect(notices).not.toEqual([]);
    await call('notices.markRead', { noticeIds: notices.map(({ id }) => id) });
    expect(await admin.members.exportData.query(other)).toEqual({
      ...before,
      exportedAt: expect.any(String),
    });
  });
});

test('the routes for files are closed to visitors, members and kiosks', async () => {
  const server = await startCarrel();
  const { card } = await addMember(server.admin);
  const routes = [
    ['POST', 'imports?kind=catalog&name=a.csv'],
    ['GET', 'imports/x/rejects'],
    ['GET', 'exports/members?format=csv'],
    ['GET', 'exports/everything'],
    ['GET', 'backups/x'],
  ];
  for (const [token, status] of [
    ['revoked', 401],
    [await server.token('member', card), 403],
    [await server.token('kiosk'), 403],
  ]) {
    for (const [method, path] of routes) {
      expect(
        (await fetch(`${server.url}/files/${path}`, { method, headers: bearer(token) })).status,
        path,
      ).toBe(status);
    }
  }
});
