import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { fromServer, t } from '../i18n';
import { act } from '../shared/actions';
import { dateTime, dotted } from '../shared/format';
import { Loaded } from '../shared/loaded';
import { Page } from '../shared/page';
import { Columns } from './columns';
import { ImportStatus } from './import-status';
import { isDraft, isRunning, KINDS, type ImportDetails, type ImportOptions } from './kinds';
import { Outcome } from './outcome';
import { Problems } from './problems';
import { Reading } from './reading';
import { Samples } from './samples';
import { Words } from './words';

const POLL_MILLIS = 400;

function Steps({ record }: { record: ImportDetails }): ReactElement {
  const importId = record.id;
  const isOpen = record.kind !== 'everything' && isDraft(record) && record.hasFile;

  function previewWith(change: ImportOptions): void {
    void act(async () => {
      if (isRunning(record)) await client.imports.stop.mutate({ importId });
      await client.imports.preview.mutate({ importId, options: { ...record.options, ...change } });
    });
  }

  return (
    <>
      <Outcome record={record} previewWith={previewWith} />

      <Columns record={record} previewWith={previewWith} />
      {isOpen && <Words record={record} previewWith={previewWith} />}
      {isOpen && <Reading record={record} previewWith={previewWith} />}
      {!isRunning(record) && <Problems record={record} />}
      {record.kind !== 'everything' && record.status === 'previewed' && <Samples record={record} />}
    </>
  );
}

export function ImportPage({ importId }: { importId: string }): ReactElement {
  const query = useQuery({
    ...trpc.imports.get.queryOptions({ importId }),
    refetchInterval: ({ state }) => (state.data && isRunning(state.data) ? POLL_MILLIS : false),
  });
  const record = query.data;
  return (
    <Page
      title={record?.fileName ?? t('Import // a noun')}
      back={{ to: '/imports', label: t('Import and export') }}
      lead={
        record && (
          <span className="row">
            <ImportStatus status={record.status} />
            {dotted(
              KINDS[record.kind].label,
              record.actorName && fromServer(record.actorName),
              dateTime(record.createdAt),
            )}
          </span>
        )
      }
    >
      <Loaded query={query}>{(loaded) => <Steps record={loaded} />}</Loaded>
    </Page>
  );
}
