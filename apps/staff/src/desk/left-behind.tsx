import { Alert } from '@carrel/ui';
import { Hand } from 'lucide-react';
import type { ReactElement } from 'react';
import { t } from '../i18n';
import { listOf } from '../shared/format';
import { useStore } from '../shared/store';
import { describe, memberName } from './describe';
import { desk } from './desk-state';
import { leftBehind } from './machine/log';
import type { Entry } from './machine/state';

function headingFor({ outcome, member }: Entry): string {
  const task = outcome.kind === 'refused' ? outcome.task : undefined;
  const borrower = task?.kind === 'lend' ? task.member : member;
  return borrower && outcome.kind !== 'unclaimed'
    ? t('Before {name} leaves', { name: memberName(borrower) })
    : t('Before anyone leaves');
}

/** Once a visit is over, what must not go out of the door with it. */
export function LeftBehind(): ReactElement[] {
  const byHeading = new Map<string, string[]>();
  for (const entry of leftBehind(useStore(desk))) {
    const heading = headingFor(entry);
    byHeading.set(heading, [...(byHeading.get(heading) ?? []), describe(entry.outcome).subject]);
  }
  return Array.from(byHeading, ([heading, copies]) => (
    <Alert key={heading} tone="danger" icon={Hand} title={heading}>
      {t(
        '{count, plural, one {{copies} was not lent. Keep it} other {{copies} were not lent. Keep them}} at the desk.',
        { count: copies.length, copies: listOf(copies) },
      )}
    </Alert>
  ));
}
