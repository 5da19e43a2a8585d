import { Dialog } from '@carrel/ui';
import { createContext, use, type ComponentProps, type ReactElement } from 'react';
import { t } from '../i18n';
import { createStore, useStore } from './store';

const open = createStore<{ id: number; dialog: ReactElement }[]>([]);
const CloseContext = createContext<() => void>(() => undefined);
let lastId = 0;

/** Shows a `Modal` or `FormDialog` until it closes itself. */
export function openDialog(dialog: ReactElement): void {
  open.update((dialogs) => [...dialogs, { id: ++lastId, dialog }]);
}

export function useCloseDialog(): () => void {
  return use(CloseContext);
}

type ModalProps = Omit<ComponentProps<typeof Dialog>, 'onClose' | 'closeLabel'>;

export function Modal(props: ModalProps): ReactElement {
  return <Dialog {...props} closeLabel={t('Close')} onClose={useCloseDialog()} />;
}

export function OpenDialogs(): ReactElement[] {
  return useStore(open).map(({ id, dialog }) => (
    <CloseContext key={id} value={() => open.update((all) => all.filter((each) => each.id !== id))}>
      {dialog}
    </CloseContext>
  ));
}
