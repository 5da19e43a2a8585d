import { Badge, Button, Select, Switch, TextField, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Link2, Plus, Tablet, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { OtherDevices } from '../network/other-devices';
import { PairingDialog } from '../network/pairing-dialog';
import { act, confirm, MoreMenu } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { NumberField } from '../shared/fields';
import { FormDialog } from '../shared/form';
import { dateTime } from '../shared/format';
import { branchName, branchOptions, hasBranches, policy, workingBranch } from '../shared/library';
import { Loaded } from '../shared/loaded';
import { Page, Section } from '../shared/page';
import { Table } from '../shared/table';
import { useForm } from '../shared/use-form';
import { SettingsForm } from './settings-form';

type Kiosk = Outputs['kiosks']['list'][number];

/** Heartbeats are not events, so the list asks again by itself. */
const POLL_MILLIS = 20_000;

function AddKioskDialog(): ReactElement {
  const form = useForm({ name: '', branchId: workingBranch().id });

  async function add(): Promise<void> {
    const first = await client.kiosks.create.mutate(form.values);
    openDialog(<PairingDialog name={form.values.name} first={first} pairedAt={null} />);
  }

  return (
    <FormDialog title="Add a kiosk" form={form} submitLabel="Continue" onSubmit={add}>
      <TextField
        label="Name"
        placeholder="By the front door"
        isRequired
        autoFocus
        {...form.field('name')}
      />
      {hasBranches() && (
        <Select label="Branch" options={branchOptions()} {...form.field('branchId')} />
      )}
    </FormDialog>
  );
}

function statusOf({ pairedAt, online }: Kiosk): ReactElement {
  if (!pairedAt) return <Badge>Not paired</Badge>;
  return online ? <Badge tone="success">Online</Badge> : <Badge tone="warning">Offline</Badge>;
}

function actionsFor({ id: kioskId, name, pairedAt }: Kiosk): ReactElement {
  async function pair(): Promise<void> {
    const first = await client.kiosks.issueCode.mutate({ kioskId });
    openDialog(<PairingDialog name={name} first={first} pairedAt={pairedAt} />);
  }
  const revoke = (): void =>
    confirm({
      title: `Revoke ${name}?`,
      body: 'It stops working at once. What it did offline and has not yet sent cannot be handed in.',
      label: 'Revoke',
      isDangerous: true,
      run: () => client.kiosks.revoke.mutate({ kioskId }),
    });
  return (
    <MoreMenu
      about={name}
      actions={[
        {
          label: pairedAt ? 'Set up again' : 'Set up',
          icon: Link2,
          onAction: () => void act(pair),
        },
        { label: 'Revoke', icon: Trash2, onAction: revoke },
      ]}
    />
  );
}

export function KiosksPage(): ReactElement {
  const kiosks = useQuery({ ...trpc.kiosks.list.queryOptions(), refetchInterval: POLL_MILLIS });
  const form = useForm(policy().settings);
  return (
    <Page
      title="Kiosks"
      actions={
        <Button variant="primary" icon={Plus} onPress={() => openDialog(<AddKioskDialog />)}>
          Add a kiosk
        </Button>
      }
    >
      <Loaded query={kiosks}>
        {(rows) => (
          <Table
            label="Kiosks"
            rows={rows}
            columns={[
              { header: 'Name', cell: ({ name }) => <strong>{name}</strong> },
              hasBranches() && { header: 'Branch', cell: ({ branchId }) => branchName(branchId) },
              { header: 'Status', cell: statusOf },
              {
                header: 'Last heard from',
                cell: ({ lastSeenAt }) => lastSeenAt && dateTime(lastSeenAt),
              },
              { header: 'Actions', kind: 'actions', cell: actionsFor },
            ]}
            empty={{
              icon: Tablet,
              title: 'No kiosks yet',
              hint: 'Any tablet or laptop with a camera can be one.',
            }}
          />
        )}
      </Loaded>
      <OtherDevices hasKiosks={Boolean(kiosks.data?.length)} />
      <SettingsForm form={form}>
        <Section title="At every kiosk">
          <Switch
            hint="For schools. Whoever holds a card can borrow on it."
            {...form.flag('kioskCardOnly')}
          >
            Borrow with the card alone, with no PIN
          </Switch>
          <Switch
            hint="What the rules then refuse appears under Holds, Offline conflicts."
            {...form.flag('kioskOffline')}
          >
            Keep lending while the network is down
          </Switch>
          <div className="fields">
            <NumberField
              label="Seconds idle before sign-out"
              isRequired
              {...form.field('kioskIdleSeconds')}
            />
          </div>
        </Section>
      </SettingsForm>
    </Page>
  );
}
