import { Button } from '@carrel/ui';
import { Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { ActionButton, confirm } from '../shared/actions';
import { go } from '../shared/go';
import { isDraft, type ImportDetails } from './kinds';

function confirmUndo({ id: importId, fileName }: ImportDetails): void {
  confirm({
    title: t('Undo the import of {fileName}?', { fileName }),
    body: t(
      'What it made is removed, and what it changed is put back. If any of that has been used or edited since, nothing is undone.',
    ),
    label: t('Undo the import'),
    isDangerous: true,
    run: () => client.imports.undo.mutate({ importId }),
  });
}

/** What can be done with an import that is not running. */
export function ImportActions({ record }: { record: ImportDetails }): ReactElement {
  const { id: importId, status, counts, hasFile, failure } = record;
  const hasChanges = counts.created + counts.updated > 0;
  const canUndo =
    record.expiredAt === null &&
    (status === 'interrupted' || (status === 'imported' && hasChanges));
  const canStart = hasFile && (status === 'interrupted' || (status === 'previewed' && hasChanges));
  const canCheck = hasFile && status === 'uploaded' && !failure?.code.endsWith('_NEEDED');

  async function discard(): Promise<void> {
    await client.imports.discard.mutate({ importId });
    go('/imports');
  }

  return (
    <>
      {isDraft(record) && (
        <ActionButton variant="quiet" run={discard}>
          {t('Discard')}
        </ActionButton>
      )}
      {canUndo && (
        <Button icon={Undo2} onPress={() => confirmUndo(record)}>
          {t('Undo')}
        </Button>
      )}
      {canCheck && (
        <ActionButton run={() => client.imports.preview.mutate({ importId })}>
          {t('Check the file')}
        </ActionButton>
      )}
      {canStart && (
        <ActionButton variant="primary" run={() => client.imports.start.mutate({ importId })}>
          {status === 'interrupted' ? t('Go on importing') : t('Import')}
        </ActionButton>
      )}
    </>
  );
}
