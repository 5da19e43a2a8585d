import { Button } from '@carrel/ui';
import { FileUp } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { DropZone, FileTrigger, type DropItem } from 'react-aria-components';
import { client } from '../api';
import { t } from '../i18n';
import { act } from '../shared/actions';
import { go } from '../shared/go';
import { KINDS, type ImportKind } from './kinds';
import { Progress } from './progress';
import { upload } from './upload';

/** One kind of import: takes a file, starts its preview and opens it. */
export function ChooseFile({ kind }: { kind: ImportKind }): ReactElement {
  const { label, hint, dropLabel, icon: Icon } = KINDS[kind];
  const [percent, setPercent] = useState<number>();

  async function send(file: File | undefined): Promise<void> {
    if (!file || percent !== undefined) return;
    setPercent(0);
    await act(async () => {
      const importId = await upload(kind, file, setPercent);
      await client.imports.preview.mutate({ importId }).finally(() => go(`/imports/${importId}`));
    });
    setPercent(undefined);
  }

  async function take([item]: DropItem[]): Promise<void> {
    if (item?.kind === 'file') await send(await item.getFile());
  }

  return (
    <DropZone
      className="import-kind"
      aria-label={dropLabel}
      onDrop={({ items }) => void take(items)}
    >
      <Icon />
      <div>
        <strong>{label}</strong>
        <p className="muted">{hint}</p>
      </div>
      {percent === undefined ? (
        <FileTrigger onSelect={(files) => void send(files?.[0])}>
          <Button icon={FileUp} aria-label={t('Choose a file: {kind}', { kind: label })}>
            {t('Choose a file')}
          </Button>
        </FileTrigger>
      ) : (
        <Progress label={t('Uploading')} percent={percent} />
      )}
    </DropZone>
  );
}
