import type { Format } from '@carrel/domain';
import { deviceAt } from './devices';
import { testLibrary, type TestBook, type TestLibrary, type TestMember } from './index';

export const LOAN_LIMITS: Record<string, number> = { basic: 2, premium: 3 };

/** What the answers so far say must be true. */
export interface Model {
  /** Who has each copy. */
  borrowers: Map<string, string>;
  actions: { actionId: number; copyId: string; before: string | undefined }[];
  /** In the order in which they were placed. */
  holdIds: string[];
  sentToFront: Set<string>;
  /** Each sends again what a device has sent. */
  repeats: (() => Promise<unknown>)[];
}

export interface World {
  t: TestLibrary;
  branches: string[];
  members: TestMember[];
  copies: TestBook[];
  model: Model;
  /** A message from a SIP2 machine. */
  send(message: string): Promise<string>;
}

const SHELVES: Format[][] = [
  ['paperback', 'hardcover'],
  ['paperback'],
  ['ebook', 'dvd'],
  ['magazine'],
];

/** Few titles and low limits, so that members get in each other's way. */
export async function smallLibrary(): Promise<World> {
  const t = await testLibrary();
  const branches = [
    'main',
    (await t.admin.branches.create({ name: 'East', timeZone: 'Asia/Tokyo' })).id,
  ];
  for (const [tierId, limit] of Object.entries(LOAN_LIMITS)) {
    await t.admin.tiers.update({ tierId, maxLoans: limit, maxHolds: limit });
  }
  await t.admin.settings.update({ maxDebt: 30_00, allowShelfHolds: true, kioskOffline: true });
  const members = [];
  for (let index = 0; index < 5; index++)
    members.push(await t.addMember({ homeBranchId: branches[index % 2] }));
  const copies: TestBook[] = [];
  for (const formats of SHELVES) {
    let titleId: string | undefined;
    for (const format of formats) {
      copies.push(
        await t.addBook({
          titleId,
          format,
          price: 20_00,
          homeBranchId: branches[copies.length % 2],
        }),
      );
      titleId = copies.at(-1)?.titleId;
    }
  }
  const model: Model = {
    borrowers: new Map(),
    actions: [],
    holdIds: [],
    sentToFront: new Set(),
    repeats: [],
  };
  return { t, branches, members, copies, model, send: await deviceAt(t, { takesPayments: true }) };
}
