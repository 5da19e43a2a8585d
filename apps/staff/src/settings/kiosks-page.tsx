import { Badge, Button, Select, Switch, TextField, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Link2, Plus, Tablet, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { t } from '../i18n';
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
    <FormDialog title={t('Add a kiosk')} form={form} submitLabel={t('Continue')} onSubmit={add}>
      <TextField
        label={t('Name')}
        placeholder={t('By the front door')}
        isRequired
        autoFocus
        {...form.field('name')}
      />
      {hasBranches() && (
        <Select label={t('Branch')} options={branchOptions()} {...form.field('branchId')} />
      )}
    </FormDialog>
  );
}

function statusOf({ pairedAt, online }: Kiosk): ReactElement {
  if (!pairedAt) return <Badge>{t('Not paired')}</Badge>;
  return online ? (
    <Badge tone="success">{t('Online // of a kiosk')}</Badge>
  ) : (
    <Badge tone="warning">{t('Offline // of a kiosk')}</Badge>
  );
}

function actionsFor({ id: kioskId, name, pairedAt }: Kiosk): ReactElement {
  async function pair(): Promise<void> {
    const first = await client.kiosks.issueCode.mutate({ kioskId });
    openDialog(<PairingDialog name={name} first={first} pairedAt={pairedAt} />);
  }
  const revoke = (): void =>
    confirm({
      title: t('Revoke {name}?', { name }),
      body: t(
        'It stops working at once. What it did offline and has not yet sent cannot be handed in.',
      ),
      label: t('Revoke'),
      isDangerous: true,
      run: () => client.kiosks.revoke.mutate({ kioskId }),
    });
  return (
    <MoreMenu
      label={t('More for {name}', { name })}
      actions={[
        {
          label: pairedAt ? t('Set up again') : t('Set up // a kiosk'),
          icon: Link2,
          onAction: () => void act(pair),
        },
        { label: t('Revoke'), icon: Trash2, onAction: revoke },
      ]}
    />
  );
}

export function KiosksPage(): ReactElement {
  const kiosks = useQuery({ ...trpc.kiosks.list.queryOptions(), refetchInterval: POLL_MILLIS });
  const form = useForm(policy().settings);
  return (
    <Page
      title={t('Kiosks')}
      actions={
        <Button variant="primary" icon={Plus} onPress={() => openDialog(<AddKioskDialog />)}>
          {t('Add a kiosk')}
        </Button>
      }
    >
      <Loaded query={kiosks}>
        {(rows) => (
          <Table
            label={t('Kiosks')}
            rows={rows}
            columns={[
              { header: t('Name'), cell: ({ name }) => <strong>{name}</strong> },
              hasBranches() && {
                header: t('Branch'),
                cell: ({ branchId }) => branchName(branchId),
              },
              { header: t('Status'), cell: statusOf },
              {
                header: t('Last heard from'),
                cell: ({ lastSeenAt }) => lastSeenAt && dateTime(lastSeenAt),
              },
              { header: t('Actions'), kind: 'actions', cell: actionsFor },
            ]}
            empty={{
              icon: Tablet,
              title: t('No kiosks yet'),
              hint: t('Any tablet or laptop with a camera can be one.'),
            }}
          />
        )}
      </Loaded>
      <OtherDevices hasKiosks={Boolean(kiosks.data?.length)} />
      <SettingsForm form={form}>
        <Section title={t('At every kiosk')}>
          <Switch
            hint={t('For schools. Whoever holds a card can borrow on it.')}
            {...form.flag('kioskCardOnly')}
          >
            {t('Borrow with the card alone, with no PIN')}
          </Switch>
          <Switch
            hint={t('What the rules then refuse appears under Holds, Offline conflicts.')}
            {...form.flag('kioskOffline')}
          >
            {t('Keep lending while the network is down')}
          </Switch>
          <div className="fields">
            <NumberField
              label={t('Seconds idle before sign-out')}
              isRequired
              {...form.field('kioskIdleSeconds')}
            />
          </div>
        </Section>
      </SettingsForm>
    </Page>
  );
}
