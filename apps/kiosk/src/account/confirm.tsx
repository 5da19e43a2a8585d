import { Button, Dialog } from '@carrel/ui';
import type { ReactElement, ReactNode } from 'react';
import { useWording } from '../shell/display';
import { Problem } from '../shell/outcome';

interface ConfirmProps {
  title: string;
  confirmLabel: string;
  /** It cannot be taken back. */
  isFinal?: boolean;
  action: { error: unknown; isPending: boolean };
  onConfirm: () => void;
  onClose: () => void;
  children: ReactNode;
}

export function Confirm(props: ConfirmProps): ReactElement {
  const { title, confirmLabel, isFinal, action, onConfirm, onClose, children } = props;
  const { t } = useWording();
  const actions = (
    <>
      <Button onPress={onClose}>
        {t(isFinal ? 'Keep it // a button: leave things as they are' : 'Back')}
      </Button>
      <Button
        variant={isFinal ? 'danger' : 'primary'}
        isPending={action.isPending}
        onPress={onConfirm}
      >
        {confirmLabel}
      </Button>
    </>
  );
  return (
    <Dialog title={title} closeLabel={t('Close')} onClose={onClose} actions={actions}>
      {children}
      <Problem error={action.error} />
    </Dialog>
  );
}
