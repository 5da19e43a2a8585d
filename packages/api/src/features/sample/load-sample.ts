import { titles } from '@carrel/db/schema/catalog';
import { members } from '@carrel/db/schema/members';
import { addMillis, branchOf, DAY, phrase, refuse } from '@carrel/domain';
import { appendEvent, property, systemActor, transact, type Library, type Tx } from '../../kernel';
import { createStaff, hasAdmin, hashSecret, randomCode, randomPin, type StaffRow } from '../auth';
import { updateBranch, updateSettings } from '../policy';
import { runSchedule } from '../schedule';
import { enrolMembers } from './people';
import { stockShelves } from './stock';
import { CARD_NOTES, Story, STORY_DAYS } from './story';

const SAMPLE = systemActor(phrase('Sample data'));
const DEMO_PIN = '1234';

export interface SampleSignIns {
  staff: { role: 'admin' | 'librarian'; email: string; password: string }[];
  members: { name: string; card: string; pin: string; note: string }[];
}

/** Stored in plain text, and so only for a demo. */
export const demoSignIns = property<SampleSignIns>('demo_sign_ins');

const STAFF = [
  { role: 'admin', email: 'admin@example.org', name: 'Sample Administrator' },
  { role: 'librarian', email: 'librarian@example.org', name: 'Sample Librarian' },
] as const;

async function requireUnused({ db, library }: Tx): Promise<void> {
  const hasMembers = await db.select({ id: members.id }).from(members).limit(1).get();
  const hasTitles = await db.select({ id: titles.id }).from(titles).limit(1).get();
  if (!(await hasAdmin(db)) && !hasMembers && (library.demo || !hasTitles)) return;
  refuse(
    'LIBRARY_NOT_EMPTY',
    library.demo
      ? 'This library has data of its own, so the sample cannot go in. Give the demo a data folder of its own.'
      : 'This library has data of its own, so the sample cannot go in. Set it up with its own name instead.',
  );
}

/** Runs part of the sample's transaction as if at an earlier time. */
function at(tx: Tx, now: string): Tx {
  const then = { ...tx, now };
  return { ...then, emit: (event, undo) => appendEvent(then, event, undo) };
}

/** Fills an unused library, all at once or not at all. */
export async function loadSample(
  library: Library,
  options: { timeZone?: string } = {},
): Promise<{ admin: StaffRow; signIns: SampleSignIns }> {
  const password = randomCode(3).toLowerCase();
  const pin = library.demo ? DEMO_PIN : randomPin();
  const [passwordHash, pinHash] = await Promise.all([
    hashSecret('password', password),
    hashSecret('pin', pin),
  ]);

  const loaded = await transact(library, SAMPLE, async (tx) => {
    await requireUnused(tx);
    await updateBranch(tx, { branchId: branchOf(tx.policy).id, timeZone: options.timeZone });
    await updateSettings(tx, {
      name: 'Sample Town Library',
      allowShelfHolds: true,
      kioskOffline: true,
    });
    const admin = await createStaff(tx, STAFF[0], passwordHash);
    await createStaff(tx, STAFF[1], passwordHash);

    const opening = at(tx, addMillis(tx.now, -STORY_DAYS * DAY));
    const stock = await stockShelves(opening);
    const enrolled = await enrolMembers(opening, pinHash);
    for (const scene of new Story(tx.now, stock, enrolled).inOrder())
      await scene.play(at(tx, scene.at));

    const signIns: SampleSignIns = {
      staff: STAFF.map(({ role, email }) => ({ role, email, password })),
      members: enrolled.flatMap(({ name, card }, index) => {
        const note = CARD_NOTES[index];
        return note ? { name, card, pin, note } : [];
      }),
    };
    if (library.demo) await demoSignIns.set(tx.db, signIns);
    return { admin, signIns };
  });
  await runSchedule(library);
  return loaded;
}

/** The demo's sign-ins, after filling the library if this is its first start. */
export async function ensureDemo(library: Library): Promise<SampleSignIns> {
  return (await demoSignIns.get(library.database.read)) ?? (await loadSample(library)).signIns;
}
