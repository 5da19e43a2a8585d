import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { Button } from './button';

interface DialogProps {
  title: string;
  /** Without it, the dialog is a question that must be answered. */
  onClose?: () => void;
  closeLabel?: string;
  size?: 'narrow' | 'wide';
  role?: 'dialog' | 'alertdialog';
  /** Whether a press outside closes it. Leave it off where typing would be lost. */
  isDismissable?: boolean;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog(props: DialogProps): ReactElement {
  const { title, onClose, closeLabel, size, role, actions, children } = props;
  return (
    <ModalOverlay
      className="ui-overlay"
      isOpen
      isDismissable={props.isDismissable}
      onOpenChange={onClose}
    >
      <Modal className="ui-modal" data-size={size}>
        <AriaDialog className="ui-dialog stack" role={role}>
          <header role="none">
            <Heading slot="title">{title}</Heading>
            {onClose && (
              <Button variant="quiet" icon={X} aria-label={closeLabel} onPress={onClose} />
            )}
          </header>
          {children}
          {actions && (
            <footer role="none" className="row">
              {actions}
            </footer>
          )}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
