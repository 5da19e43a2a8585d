import type { Override } from '../decision/refusal';
import { undo } from '../undo/undo';
import { recordUndo } from '../undo/undo-record';
import type { TestLibrary } from './library';

/** Remembers the library's last command, and returns a function that undoes it. */
export function undoerOf(t: TestLibrary): (override?: Override) => void {
  // A record is stored as JSON, so it shares no objects with the rows that it describes.
  const record = JSON.parse(JSON.stringify(recordUndo(t.changes)));
  const action = { actionId: 7, record, doneAt: t.now };
  return (override) => t.run(undo, { ...action, reason: 'Wrong copy', override });
}
