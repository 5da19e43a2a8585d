import type { ReactElement } from 'react';
import { useWording } from '../../shell/display';
import type { Goal } from '../visit/machine/state';
import { nameOf } from './scan-results';

/** Names the book that a sign-in will borrow, in case it was somebody else who asked for it. */
export function WantedBook({ goal }: { goal: Goal }): ReactElement | null {
  const wording = useWording();
  if (goal.name !== 'borrow' || !goal.book) return null;
  const title = nameOf(goal.book, wording);
  return <strong className="clamped">{wording.t('To borrow: {title}', { title })}</strong>;
}
