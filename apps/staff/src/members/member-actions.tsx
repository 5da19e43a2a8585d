import { toast, type MenuAction } from '@carrel/ui';
import {
  Ban,
  CircleCheck,
  DoorClosed,
  DoorOpen,
  Download,
  Eraser,
  IdCard,
  KeyRound,
  Printer,
  RectangleEllipsis,
  Ticket,
  UserX,
} from 'lucide-react';
import { client } from '../api';
import { ChoosePinDialog } from '../first-pins/at-the-desk';
import { offerFirstPins } from '../first-pins/issue-dialog';
import { t } from '../i18n';
import { printLabelsFor } from '../labels/print-queue';
import { act, confirm } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { download } from '../shared/download';
import type { Account } from './account-summary';
import { ReplaceCardDialog, ResetPinDialog } from './member-dialogs';

function standingActions({ id: memberId, name, status }: Account): (MenuAction | false)[] {
  const block = (): void =>
    confirm({
      title: t('Block {name}?', { name }),
      body: t(
        'They cannot borrow, renew or place holds until the block is lifted. Only staff see the reason.',
      ),
      label: t('Block // a button'),
      reason: 'required',
      isDangerous: true,
      run: (reason) => client.members.block.mutate({ memberId, reason }),
    });
  const close = (): void =>
    confirm({
      title: t('Close the account of {name}?', { name }),
      body: t('It must have no loans and no debt. Holds are cancelled. It can be reopened.'),
      label: t('Close the account'),
      isDangerous: true,
      run: () => client.members.close.mutate({ memberId }),
    });
  if (status === 'closed') {
    return [
      {
        label: t('Reopen the account'),
        icon: DoorOpen,
        onAction: () =>
          void act(
            () => client.members.reopen.mutate({ memberId }),
            t('The account is open again.'),
          ),
      },
    ];
  }
  return [
    status === 'blocked'
      ? {
          label: t('Lift the block'),
          icon: CircleCheck,
          onAction: () =>
            void act(() => client.members.unblock.mutate({ memberId }), t('The block is lifted.')),
        }
      : { label: t('Block // a button'), icon: Ban, onAction: block },
    { label: t('Close the account'), icon: DoorClosed, onAction: close },
  ];
}

function privacyActions({ id: memberId, name, card }: Account): MenuAction[] {
  async function exportData(): Promise<void> {
    const data = await client.members.exportData.query({ memberId });
    download(`member-${card}.json`, JSON.stringify(data, null, 2), 'application/json');
  }

  async function eraseHistory(): Promise<void> {
    const { kept } = await client.members.eraseHistory.mutate({ memberId });
    toast(
      kept > 0
        ? t(
            'The history is erased, but for {kept, plural, one {# loan} other {# loans}} with money owed.',
            { kept },
          )
        : t('The history is erased.'),
    );
  }

  const forGood = { label: t('Erase for good'), isDangerous: true };
  const askAboutHistory = (): void =>
    confirm({
      ...forGood,
      title: t('Erase what {name} has read?', { name }),
      body: t('Past loans and holds no longer name them. This cannot be undone.'),
      run: eraseHistory,
    });
  const askAboutPerson = (): void =>
    confirm({
      ...forGood,
      title: t('Erase all data on {name}?', { name }),
      body: t(
        'The account closes, and their name, contact details, cards, notices and history go. ' +
          'Amounts stay in the ledger with no name. This cannot be undone.',
      ),
      run: () => client.members.erase.mutate({ memberId }),
    });
  return [
    { label: t('Export their data'), icon: Download, onAction: () => void act(exportData) },
    { label: t('Erase reading history'), icon: Eraser, onAction: askAboutHistory },
    { label: t('Erase this person'), icon: UserX, onAction: askAboutPerson },
  ];
}

export function memberActions(account: Account): (MenuAction | false)[] {
  return [
    {
      label: t('Print the card'),
      icon: Printer,
      onAction: () => printLabelsFor('memberIds', [account.id]),
    },
    {
      label: t('Replace the card'),
      icon: IdCard,
      onAction: () => openDialog(<ReplaceCardDialog account={account} />),
    },
    !account.hasPin &&
      account.status !== 'closed' && {
        label: t('Issue a first PIN'),
        icon: Ticket,
        onAction: () => void act(() => offerFirstPins([account.id])),
      },
    {
      label: t('Let them choose a PIN'),
      icon: RectangleEllipsis,
      onAction: () => openDialog(<ChoosePinDialog member={account} />),
    },
    {
      label: t('Reset the PIN'),
      icon: KeyRound,
      onAction: () => openDialog(<ResetPinDialog account={account} />),
    },
    ...standingActions(account),
    ...privacyActions(account),
  ];
}
