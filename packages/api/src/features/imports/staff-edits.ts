import { isDeepStrictEqual } from 'node:util';
import { say } from '@carrel/domain';
import type { Tx, View } from '../../kernel';
import { editedByHand, type Subject } from './early-edits';
import { editOf, type Edit } from './edits';
import { isGroup, loadMarks, markOf, marksOf, replaceMarks, type Marks } from './marks';

/** Set for a record that had no marks from its start: a field without one may still be edited. */
const LATE = '';

/** Whether the file has no news about a field, so that what the record has now stands. */
type IsStale = (path: string, value: unknown) => boolean;

interface Proposal<Fields> {
  current: Fields;
  stated: object;
  /** What the file would change if nobody had edited the record. */
  edit: Edit<Fields>;
  /** What an earlier file stated, where that can be told without marks. */
  saidBefore?: () => Promise<object>;
}

export interface Reconciled<Fields> {
  edit: Edit<Fields>;
  /** The record's marks as they were, for undo. */
  marks: Marks | undefined;
  /** Notes what the file says now. Undefined when that is noted already. */
  remember: ((tx: Tx) => Promise<void>) | undefined;
}

/** The stated values, with the current one wherever the file has no news. */
function withCurrent(stated: object, current: unknown, isStale: IsStale, prefix = ''): object {
  const values = Object.entries(stated).map(([name, value]) => {
    const held: unknown = isGroup(current) ? current[name] : undefined;
    if (isGroup(value)) return [name, withCurrent(value, held, isStale, `${prefix}${name}.`)];
    return [name, isStale(prefix + name, value) ? held : value];
  });
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

/** Keeps what people have edited, field by field, until the file says something new about it. */
export class StaffEdits {
  private kept = 0;

  constructor(private readonly firstId: string) {}

  async reconcile<Fields extends object>(
    { db }: View,
    subject: Subject,
    { current, stated, edit, saidBefore }: Proposal<Fields>,
  ): Promise<Reconciled<Fields>> {
    const marks = await loadMarks(db, subject.id);
    const known = marks ?? { [LATE]: 0 };
    const mayBeEdited = LATE in known && !edit.isEmpty;
    const byHand = mayBeEdited ? await editedByHand(db, subject, this.firstId) : undefined;
    const earlier = byHand?.size && saidBefore ? marksOf(await saidBefore()) : {};
    const isStale: IsStale = (path, value) => {
      const mark = markOf(value);
      if (path in known) return known[path] === mark;
      return byHand?.has(path) === true && (earlier[path] ?? mark) === mark;
    };
    const now = { ...known, ...marksOf(stated) };
    const isNoted = isDeepStrictEqual(now, marks);
    return {
      edit: this.without(edit, current, isStale),
      marks,
      remember: isNoted ? undefined : (tx) => replaceMarks(tx.db, subject.id, now),
    };
  }

  /** For a title whose last record is at hand, and so needs no marks. */
  since<Fields extends object>(said: Fields, current: Fields, edit: Edit<Fields>): Edit<Fields> {
    const marks = marksOf(said);
    return this.without(edit, current, (path, value) => marks[path] === markOf(value));
  }

  noteKept(): void {
    this.kept += 1;
  }

  warnings(): string[] {
    if (this.kept === 0) return [];
    return [
      say(
        'Edits made here were kept in {count, plural, one {# record} other {# records}} where the file still has the earlier value.',
        { count: this.kept },
      ),
    ];
  }

  private without<Fields extends object>(
    edit: Edit<Fields>,
    current: Fields,
    isStale: IsStale,
  ): Edit<Fields> {
    if (edit.isEmpty) return edit;
    const after = withCurrent(edit.after, current, isStale);
    if (!isDeepStrictEqual(after, edit.after)) this.noteKept();
    return editOf(current, after);
  }
}
