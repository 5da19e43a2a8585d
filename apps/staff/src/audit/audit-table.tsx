import { withIssue, type Override } from '@carrel/domain';
import type { Inputs } from '@carrel/ui';
import { History, Printer, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { client } from '../api';
import { printReceipts } from '../desk/slips';
import { fromServer, t } from '../i18n';
import { confirmUndoOfDebt } from '../loans/confirm-undo';
import { act, confirm, MoreMenu } from '../shared/actions';
import { clockTime, date, dotted } from '../shared/format';
import { branchName, hasBranches } from '../shared/library';
import { MemberLink } from '../shared/links';
import { PagedTable } from '../shared/paged-table';
import { eventName } from './event-names';
import { actorOf, eventDetail, type AuditEntry } from './event-words';

const WITH_RECEIPTS = new Set([
  'loan.opened',
  'loan.renewed',
  'loan.returned',
  'ledger.paid',
  'ledger.refunded',
]);

const ACTOR_KINDS: Record<AuditEntry['actorKind'], string> = {
  staff: t('Staff'),
  member: t('Member'),
  kiosk: t('Kiosk'),
  token: t('Token'),
  system: t('System'),
  visitor: t('Visitor'),
};

async function askToUndo(entry: AuditEntry): Promise<void> {
  const { seq: actionId, type, title, issue } = entry;
  const run = (reason: string, override?: Override): Promise<unknown> =>
    client.circulation.undo.mutate({ actionId, reason: reason || undefined, override });
  const { debtRemoved } = await client.circulation.previewUndo.query({ actionId });
  if (debtRemoved > 0) return confirmUndoOfDebt(debtRemoved, run, entry);
  confirm({
    title: t('Undo “{action}”?', { action: eventName(type) }),
    body: t('The loan of “{title}” goes back to how it was before, with any hold and fine.', {
      title: withIssue(title ?? '', issue),
    }),
    label: t('Undo'),
    reason: 'optional',
    done: t('Undone.'),
    run,
  });
}

function actionsFor(entry: AuditEntry): ReactElement {
  const { seq, type, undoable } = entry;
  const undo = (): void => void act(() => askToUndo(entry));
  const reprint = async (): Promise<void> =>
    printReceipts(await client.circulation.receipts.query({ receiptIds: [seq] }));
  return (
    <MoreMenu
      label={t('More for entry {seq}', { seq })}
      actions={[
        undoable && { label: t('Undo'), icon: Undo2, onAction: undo },
        WITH_RECEIPTS.has(type) && {
          label: t('Print the receipt'),
          icon: Printer,
          onAction: () => void act(reprint),
        },
      ]}
    />
  );
}

function whatHappened(entry: AuditEntry): ReactElement {
  return (
    <>
      <strong>{eventName(entry.type)}</strong>
      <small className="clamp">{eventDetail(entry)}</small>
      {entry.reason && <q>{fromServer(entry.reason)}</q>}
    </>
  );
}

function aboutWhat({ titleId, title, issue, copyId, barcode }: AuditEntry): ReactElement {
  return (
    <>
      {titleId && title && (
        <Link
          className="clamp"
          to={copyId && barcode ? `/catalog/copies/${copyId}` : `/catalog/titles/${titleId}`}
        >
          {withIssue(title, issue)}
        </Link>
      )}
      <small className="code">{barcode}</small>
    </>
  );
}

function byWhom(entry: AuditEntry): ReactElement {
  const { actorKind, actorId, branchId, device } = entry;
  const name = actorOf(entry) ?? ACTOR_KINDS[actorKind];
  return (
    <>
      {actorId ? (
        <Link to={`/audit?by=${actorId}`} title={device ? fromServer(device, 'device') : undefined}>
          {name}
        </Link>
      ) : (
        name
      )}
      <small>
        {dotted(actorKind === 'member' && device, hasBranches() && branchName(branchId))}
      </small>
    </>
  );
}

export function AuditTable({ filter }: { filter: Inputs['audit']['list'] }): ReactElement {
  return (
    <PagedTable
      label={t('Audit trail')}
      input={filter}
      load={(input) => client.audit.list.query(input)}
      keyOf={({ seq }) => String(seq)}
      columns={[
        {
          header: t('When'),
          kind: 'nowrap',
          cell: ({ at }) => (
            <>
              {date(at)}
              <small>{clockTime(at)}</small>
            </>
          ),
        },
        { header: t('What'), cell: whatHappened },
        !filter.copyId && { header: t('Title'), cell: aboutWhat },
        !filter.memberId && {
          header: t('Member'),
          cell: ({ memberId, memberName }) =>
            memberId && <MemberLink id={memberId} name={memberName} />,
        },
        { header: t('By // who did it'), cell: byWhom },
        { header: t('Actions'), kind: 'actions', cell: actionsFor },
      ]}
      empty={{ icon: History, title: t('Nothing is recorded here') }}
    />
  );
}
