import { Badge, Button, RadioGroup, TextField, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { KeyRound, Pencil, UserCheck, UserPlus, Users, UserX } from 'lucide-react';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { t } from '../i18n';
import { act, confirm, MoreMenu } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { OptionalSelect } from '../shared/fields';
import { FormDialog } from '../shared/form';
import { branchName, branchOptions, hasBranches } from '../shared/library';
import { Loaded } from '../shared/loaded';
import { Page } from '../shared/page';
import { PASSWORD_FIELD } from '../shared/password-field';
import { Table } from '../shared/table';
import { useForm } from '../shared/use-form';
import { Sessions } from './sessions';

type Person = Outputs['staff']['list'][number];

const ROLES = [
  { value: 'librarian', label: t('Librarian'), hint: t('The desk, catalog, members and reports.') },
  { value: 'admin', label: t('Administrator'), hint: t('Also settings, staff and devices.') },
] as const;

function StaffDialog({ person }: { person?: Person }): ReactElement {
  const { name = '', email = '', role = 'librarian', branchId = null } = person ?? {};
  const form = useForm({ name, email, role, branchId, password: '' });
  const save = (): Promise<unknown> =>
    person
      ? client.staff.update.mutate({ staffId: person.id, ...form.changes })
      : client.staff.create.mutate(form.values);
  return (
    <FormDialog
      title={person ? t('Edit {name}', { name }) : t('Add a staff member')}
      form={form}
      onSubmit={save}
    >
      <TextField
        label={t('Name')}
        autoComplete="off"
        isRequired
        autoFocus
        {...form.field('name')}
      />
      <TextField
        label={t('Email')}
        type="email"
        autoComplete="off"
        isRequired
        {...form.field('email')}
      />
      {!person && (
        <TextField label={t('First password')} {...PASSWORD_FIELD} {...form.field('password')} />
      )}
      <RadioGroup label={t('Role')} options={ROLES} {...form.field('role')} />
      {hasBranches() && (
        <OptionalSelect
          label={t('Usual branch')}
          none={t('None // of branches')}
          options={branchOptions()}
          {...form.field('branchId')}
        />
      )}
    </FormDialog>
  );
}

function SetPasswordDialog({ person }: { person: Person }): ReactElement {
  const form = useForm({ password: '' });
  return (
    <FormDialog
      title={t('New password for {name}', { name: person.name })}
      form={form}
      onSubmit={(values) => client.staff.setPassword.mutate({ staffId: person.id, ...values })}
    >
      <TextField label={t('Password')} autoFocus {...PASSWORD_FIELD} {...form.field('password')} />
    </FormDialog>
  );
}

function actionsFor(person: Person): ReactElement {
  const setDisabled = (disabled: boolean): Promise<unknown> =>
    client.staff.update.mutate({ staffId: person.id, disabled });
  const disable = (): void =>
    confirm({
      title: t('Disable {name}?', { name: person.name }),
      body: t('They are signed out at once. The audit trail keeps what they did.'),
      label: t('Disable'),
      isDangerous: true,
      run: () => setDisabled(true),
    });
  return (
    <MoreMenu
      label={t('More for {name}', { name: person.name })}
      actions={[
        {
          label: t('Edit'),
          icon: Pencil,
          onAction: () => openDialog(<StaffDialog person={person} />),
        },
        {
          label: t('Set a password'),
          icon: KeyRound,
          onAction: () => openDialog(<SetPasswordDialog person={person} />),
        },
        person.disabledAt
          ? {
              label: t('Enable'),
              icon: UserCheck,
              onAction: () => void act(() => setDisabled(false)),
            }
          : { label: t('Disable'), icon: UserX, onAction: disable },
      ]}
    />
  );
}

export function StaffPage(): ReactElement {
  const staff = useQuery(trpc.staff.list.queryOptions());
  return (
    <Page
      title={t('Staff')}
      actions={
        <Button variant="primary" icon={UserPlus} onPress={() => openDialog(<StaffDialog />)}>
          {t('Add a staff member')}
        </Button>
      }
    >
      <Loaded query={staff}>
        {(rows) => (
          <Table
            label={t('Staff')}
            rows={rows}
            columns={[
              { header: t('Name'), cell: ({ name }) => <strong>{name}</strong> },
              { header: t('Email'), cell: ({ email }) => email },
              {
                header: t('Role'),
                cell: ({ role, disabledAt }) =>
                  disabledAt ? (
                    <Badge>{t('Disabled // of an account')}</Badge>
                  ) : (
                    ROLES.find(({ value }) => value === role)?.label
                  ),
              },
              hasBranches() && {
                header: t('Usual branch'),
                cell: ({ branchId }) => branchName(branchId),
              },
              { header: t('Actions'), kind: 'actions', cell: actionsFor },
            ]}
            empty={{ icon: Users, title: t('No staff') }}
          />
        )}
      </Loaded>
      <Sessions />
    </Page>
  );
}
