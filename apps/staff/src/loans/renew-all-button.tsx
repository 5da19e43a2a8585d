import { absorbSecondTap, Button } from '@carrel/ui';
import { RefreshCw } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { client } from '../api';
import { desk } from '../desk/desk-state';
import { t } from '../i18n';
import { act } from '../shared/actions';
import { loadAll } from '../shared/paged-table';
import { useStore } from '../shared/store';
import { renewOnce } from './renew-once';

export function RenewAllButton({ memberId }: { memberId: string }): ReactElement {
  const [isLoading, setLoading] = useState(false);
  const isRenewing = useStore(desk).queue.some(({ task }) => task.kind === 'renew');

  async function renewAll(): Promise<void> {
    setLoading(true);
    await act(async () => {
      const loans = await loadAll((cursor) => client.loans.list.query({ memberId, cursor }));
      renewOnce(
        loans.map(({ copyId, barcode, title, issue }) => ({ copyId, barcode, title, issue })),
      );
    });
    setLoading(false);
  }

  return (
    <Button
      icon={RefreshCw}
      isPending={isLoading || isRenewing}
      onPress={(press) => {
        absorbSecondTap(press);
        void renewAll();
      }}
    >
      {t('Renew all')}
    </Button>
  );
}
