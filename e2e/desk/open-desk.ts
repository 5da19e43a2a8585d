import { testLibrary, type TestLibrary } from '@carrel/api/testing';
import { TestDesk } from './test-desk';

export const ISBN = '9780141439518';

export async function openDesk(prepare?: (t: TestLibrary) => Promise<unknown>) {
  const t = await testLibrary();
  const ada = await t.addMember({ name: 'Ada Sample', card: '20001' });
  const sam = await t.addMember({ name: 'Sam Twin', card: '20002' });
  await t.addMember({ name: 'Sam Twin', card: '20003' });
  await t.addBook({ title: 'Emma', barcode: '300001', isbns: [ISBN] });
  await t.addBook({ title: 'Dune', barcode: '300002' });
  await t.addBook({ title: 'Atlas', barcode: '300003', referenceOnly: true });
  await prepare?.(t);
  const desk = new TestDesk(t);
  await desk.wire.carryAll();
  const loansOf = async ({ memberId }: { memberId: string }) =>
    (await t.admin.loans.list({ memberId })).items.map(({ barcode }) => barcode).toSorted();
  const held = () => desk.state.held.map(({ item }) => item.barcode);
  const pinned = () => desk.pinned.map(({ outcome }) => outcome.kind);
  return { t, desk, ada, sam, loansOf, held, pinned };
}
