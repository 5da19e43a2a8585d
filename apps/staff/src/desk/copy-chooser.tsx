import { Button } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { BookDashed } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { client, trpc } from '../api';
import { COPY_COLUMNS, itemOf, type Copy } from '../catalog/copy-columns';
import { PlaceHoldDialog } from '../holds/place-hold-dialog';
import { t } from '../i18n';
import { Modal, openDialog, useCloseDialog } from '../shared/dialogs';
import { date } from '../shared/format';
import { go } from '../shared/go';
import { workingBranch } from '../shared/library';
import type { TitleBrief } from '../shared/links';
import { PagedTable } from '../shared/paged-table';
import { staffWording } from '../shared/problems';
import { useStore } from '../shared/store';
import { desk } from './desk-state';
import type { Task } from './machine/tasks';
import { enqueue } from './scan-queue';

/** What lending this copy would do. */
function Preview({ card, barcode }: { card: string; barcode: string }): ReactNode {
  const preview = useQuery(
    trpc.circulation.preview.queryOptions({ card, barcode, branchId: workingBranch().id }),
  ).data;
  if (preview?.dueOn) return t('Due {date}', { date: date(preview.dueOn) });
  return <small>{preview?.refusals.map(staffWording).join(' ')}</small>;
}

/** For a book whose label is missing or will not scan. */
export function CopyChooser({ title }: { title: TitleBrief }): ReactElement {
  const close = useCloseDialog();
  const { member, doubts } = useStore(desk);
  const certain = doubts.length === 0 && member?.id ? { ...member, id: member.id } : undefined;

  function button(label: string, next: () => void, size?: 'small'): ReactElement {
    return (
      <Button
        size={size}
        onPress={() => {
          close();
          next();
        }}
      >
        {label}
      </Button>
    );
  }

  function choiceFor(copy: Copy): ReactElement | null {
    const item = itemOf(copy);
    const offer = (label: string, task: Task): ReactElement =>
      button(label, () => enqueue(task), 'small');
    if (copy.loan) return offer(t('Return // a button'), { kind: 'return', item });
    return (member || doubts.length > 0) && copy.status !== 'withdrawn'
      ? offer(t('Lend'), { kind: 'offer', item })
      : null;
  }

  return (
    <Modal
      title={title.title}
      size="wide"
      isDismissable
      actions={
        <>
          {button(t('Open the title'), () => go(`/catalog/titles/${title.id}`))}
          {button(t('Place a hold'), () =>
            openDialog(<PlaceHoldDialog title={title} member={certain} />),
          )}
        </>
      }
    >
      <PagedTable
        label={t('Copies')}
        // not translated: part of a parameter in the address
        name="Copy"
        input={{ titleId: title.id }}
        load={(input) => client.copies.list.query(input)}
        columns={[
          COPY_COLUMNS.plainBarcode,
          COPY_COLUMNS.format,
          COPY_COLUMNS.place,
          COPY_COLUMNS.plainStatus,
          certain !== undefined && {
            header: t('If lent'),
            cell: ({ barcode, status }) =>
              status === 'available' && <Preview card={certain.card} barcode={barcode} />,
          },
          { header: t('Actions'), kind: 'actions', cell: choiceFor },
        ]}
        empty={{
          icon: BookDashed,
          title: t('This title has no copies'),
          hint: t('Open the title to add one.'),
        }}
      />
    </Modal>
  );
}
