import { Button } from '@carrel/ui';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../i18n';
import { Modal, useCloseDialog } from './dialogs';

interface SecretDialogProps {
  title: string;
  secrets: Record<string, string | null>;
  actions?: ReactNode;
  children: ReactNode;
}

/** What cannot be looked up again: a PIN, a token, a pairing code. A click selects it. */
export function Secrets({ secrets }: Pick<SecretDialogProps, 'secrets'>): ReactElement {
  return (
    <dl className="secrets">
      {Object.entries(secrets).map(([name, secret]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd className="code">{secret ?? t('Lost on the way. Ask for a new one.')}</dd>
        </div>
      ))}
    </dl>
  );
}

export function SecretDialog({
  title,
  secrets,
  actions,
  children,
}: SecretDialogProps): ReactElement {
  const close = useCloseDialog();
  return (
    <Modal
      title={title}
      actions={
        <>
          {actions}
          <Button variant="primary" onPress={close}>
            {t('Done // a button')}
          </Button>
        </>
      }
    >
      <Secrets secrets={secrets} />
      <p className="muted">{children}</p>
    </Modal>
  );
}
