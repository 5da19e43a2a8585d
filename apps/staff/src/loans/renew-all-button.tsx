import { RefreshCw } from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { enqueue } from '../desk/scan-queue';
import { t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { loadAll } from '../shared/paged-table';

export function RenewAllButton({ memberId }: { memberId: string }): ReactElement {
  async function renewAll(): Promise<void> {
    const loans = await loadAll((cursor) => client.loans.list.query({ memberId, cursor }));
    for (const { copyId, barcode, title } of loans)
      enqueue({ kind: 'renew', item: { copyId, barcode, title } });
  }

  return (
    <ActionButton icon={RefreshCw} run={renewAll}>
      {t('Renew all')}
    </ActionButton>
  );
}
