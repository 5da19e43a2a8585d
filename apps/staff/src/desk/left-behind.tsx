import { Hand } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../i18n';
import { listOf } from '../shared/format';
import { useStore } from '../shared/store';
import { memberName } from './describe';
import { desk } from './desk-state';
import { leftBehind } from './machine/log';
import type { Entry } from './machine/state';
import { distinctMembers, type Served } from './machine/tasks';

function borrowerIn({ outcome, member }: Entry): Served | null | undefined {
  if (outcome.kind === 'unclaimed') return undefined;
  return outcome.kind === 'refused' && outcome.task.kind === 'lend' ? outcome.task.member : member;
}

/** Once a visit is over, one line for what must not go out of the door. The alerts say what that is. */
export function LeftBehind(): ReactNode {
  const borrowers = leftBehind(useStore(desk)).map(borrowerIn);
  if (borrowers.length === 0) return null;
  const names = distinctMembers(borrowers).map(memberName);
  return (
    <p className="left-behind">
      <Hand />
      {borrowers.every(Boolean)
        ? t(
            'Before {names} {count, plural, one {leaves} other {leave}}, take back what was not lent.',
            { names: listOf(names), count: names.length },
          )
        : t('Before anyone leaves, take back what was not lent.')}
    </p>
  );
}
