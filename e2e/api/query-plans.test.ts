import { join } from 'node:path';
import { keepHouse } from '@carrel/api/schedule';
import { startTestServer } from '@carrel/server/testing';
import SQLite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { currentContract } from '../../scripts/api/contract';

/** The tables that grow with a library. */
const LARGE =
  /^SCAN (titles|title_\w+|authors|copies|members|member_terms|cards|loans|holds|ledger|events|requests|notices|deliveries)\b/;

/** These are about the whole collection. They read it on another thread, from a snapshot. */
const WHOLE_COLLECTION = [
  'barcodes.clashes',
  'circulation.numberGuide',
  'firstPins.count',
  'firstPins.list',
  'racks.list',
  'reports.neverBorrowed',
  'tags.list',
];

/** Every statement that the server prepares on its own thread, or runs in a snapshot. */
function recordStatements({ driver }, note) {
  const { prepare } = SQLite.prototype;
  const { snapshot } = driver;
  const spy = vi.spyOn(SQLite.prototype, 'prepare').mockImplementation(function (sql) {
    note(sql);
    return prepare.call(this, sql);
  });
  onTestFinished(() => spy.mockRestore());
  driver.snapshot = (work) =>
    snapshot((execute) => work((sql, params) => (note(sql), execute(sql, params))));
}

/** A scan is harmless when it follows a partial index, or when a page's LIMIT ends it early. */
function wholeTableScans(sqlite, sql) {
  const partialIndexes = sqlite
    .prepare(`select name from sqlite_schema where type = 'index' and sql like '% where %'`)
    .pluck()
    .all();
  const plan = sqlite
    .prepare(`explain query plan ${sql.replaceAll('?', '1')}`)
    .all()
    .map(({ detail }) => detail);
  const endsEarly =
    / limit /.test(sql) &&
    !/ group by /.test(sql) &&
    !plan.includes('USE TEMP B-TREE FOR ORDER BY');
  return plan.filter(
    (step) =>
      LARGE.test(step) && !endsEarly && !partialIndexes.some((index) => step.endsWith(index)),
  );
}

/** The work of a day, of which each step answers with ids for the queries to ask about. */
async function circulate(api) {
  const { memberId, card } = await api.members.register.mutate({ name: 'Sample Member' });
  const { titleId } = await api.titles.create.mutate({
    title: 'Sample',
    authors: ['A'],
    tags: ['t'],
  });
  const { holdId } = await api.holds.place.mutate({ memberId, titleId });
  const { copyId, barcode } = await api.copies.create.mutate({ titleId, rack: 'Z', price: 1_00 });
  const { loanId, actionId } = await api.circulation.checkout.mutate({
    card,
    barcode,
    requestId: 'once',
  });
  await api.circulation.undo.mutate(await api.circulation.renew.mutate({ barcode }));
  await api.copies.setStatus.mutate({ copyId, status: 'lost' });
  await api.ledger.pay.mutate({ memberId, amount: 1_00, reference: 'r' });
  await api.circulation.checkin.mutate({ barcode });
  await api.titles.update.mutate({ titleId, title: 'Edited' });
  await api.copies.update.mutate({ copyId, shelf: '1' });
  await api.members.replaceCard.mutate({ memberId });
  await api.members.update.mutate({ memberId, keepsHistory: false });
  const { stocktakeId } = await api.inventory.start.mutate({ rack: 'A' });
  await api.inventory.scan.mutate({ stocktakeId, barcode });
  const days = { from: '2020-01-01', to: '2020-12-31' };
  return {
    memberId,
    titleId,
    holdId,
    copyId,
    barcode,
    loanId,
    stocktakeId,
    ...days,
    branchId: 'main',
    titleIds: [titleId],
    receiptIds: [actionId],
    text: barcode,
    query: 'ada',
    kind: 'missing',
  };
}

/** Only the required fields, and then each optional one for which there is a value. */
function inputsFor({ input = {} }, values) {
  const { required = [], properties = {} } = input;
  if (!required.every((name) => name in values)) return [];
  const least = Object.fromEntries(required.map((name) => [name, values[name]]));
  const optional = Object.keys(properties).filter(
    (name) => name in values && !required.includes(name),
  );
  return [least, ...optional.map((name) => ({ ...least, [name]: values[name] }))];
}

test('no request scans a whole large table, but for those about the whole collection', async () => {
  const { library, admin, dataDir } = await startTestServer({ demo: true });
  const statements = new Map();
  let during = 'circulation';
  recordStatements(library.database, (sql) => statements.has(sql) || statements.set(sql, during));
  const values = await circulate(admin);
  await keepHouse(library);
  for (const [path, procedure] of Object.entries(currentContract())) {
    if (procedure.type !== 'query') continue;
    during = path;
    const [router, name] = path.split('.');
    // Some of these inputs are refused, and only what ran matters.
    for (const input of inputsFor(procedure, values))
      await admin[router][name].query(input).catch(() => undefined);
  }

  const sqlite = new SQLite(join(dataDir, 'carrel.db'), { readonly: true });
  onTestFinished(() => void sqlite.close());
  const tables = sqlite
    .prepare(`select name from sqlite_schema where type = 'table'`)
    .pluck()
    .all();
  const ours = [...statements].filter(
    ([sql]) =>
      /^(select|update|delete|insert)/.test(sql.trim()) &&
      tables.some((table) => sql.includes(`"${table}"`)),
  );
  const scans = ours.flatMap(([sql, path]) =>
    wholeTableScans(sqlite, sql).map((step) => `${path}: ${step}`),
  );
  expect(ours.length).toBeGreaterThan(100);
  const scanning = new Set(scans.map((scan) => scan.split(':')[0]));
  expect([...scanning], scans.join('\n')).toEqual(WHOLE_COLLECTION);
});
