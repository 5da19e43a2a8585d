import { endOfDay, ROLES, type Role } from '@carrel/domain';
import { Button, Select, TextField } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { KeyRound, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { rich, t } from '../i18n';
import { confirm } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { OptionalSelect } from '../shared/fields';
import { FormDialog } from '../shared/form';
import { date } from '../shared/format';
import { branchOptions, hasBranches, today, workingBranch } from '../shared/library';
import { Loaded } from '../shared/loaded';
import { nameOf, optionsOf } from '../shared/names';
import { Page } from '../shared/page';
import { SecretDialog } from '../shared/secret-dialog';
import { Table } from '../shared/table';
import { useForm } from '../shared/use-form';

function TokenDialog(): ReactElement {
  const form = useForm({
    name: '',
    role: 'librarian' as Role,
    card: '',
    lastDay: '',
    branchId: null as string | null,
  });
  const { name, role, card, lastDay, branchId } = form.values;

  async function create(): Promise<void> {
    const { token } = await client.tokens.create.mutate({
      name,
      role,
      card: role === 'member' ? card : undefined,
      branchId: branchId ?? undefined,
      expiresAt: lastDay ? endOfDay(lastDay, workingBranch().timeZone) : undefined,
    });
    openDialog(
      <SecretDialog title={name} secrets={{ [t('Token')]: token }}>
        {rich('Copy it now: it is not shown again. Send it in the header {header}.', {
          // not translated: an HTTP header
          header: <span className="code">Authorization: Bearer</span>,
        })}
      </SecretDialog>,
    );
  }

  return (
    <FormDialog
      title={t('Make an API token')}
      form={form}
      submitLabel={t('Make the token')}
      onSubmit={create}
    >
      <TextField
        label={t('Name')}
        hint={t('What will use it. The audit trail shows this.')}
        isRequired
        autoFocus
        {...form.field('name')}
      />
      <Select label={t('It acts as')} options={optionsOf(ROLES)} {...form.field('role')} />
      {role === 'member' && (
        <TextField label={t('The member’s card')} isRequired {...form.field('card')} />
      )}
      {hasBranches() && (
        <OptionalSelect
          label={t('Branch')}
          none={t('The first // branch')}
          options={branchOptions()}
          {...form.field('branchId')}
        />
      )}
      <TextField
        label={t('Last day (optional)')}
        type="date"
        inputProps={{ min: today() }}
        {...form.field('lastDay')}
      />
    </FormDialog>
  );
}

function revokeButton(token: { id: string; name: string | null }): ReactElement {
  const name = token.name ?? '';
  const revoke = (): void =>
    confirm({
      title: t('Revoke {name}?', { name }),
      body: t('Whatever uses it stops working at once.'),
      label: t('Revoke'),
      isDangerous: true,
      run: () => client.tokens.revoke.mutate({ tokenId: token.id }),
    });
  return (
    <Button size="small" variant="quiet" aria-label={t('Revoke {name}', { name })} onPress={revoke}>
      {t('Revoke')}
    </Button>
  );
}

export function TokensPage(): ReactElement {
  const tokens = useQuery(trpc.tokens.list.queryOptions());
  return (
    <Page
      title={t('API tokens')}
      actions={
        <Button variant="primary" icon={Plus} onPress={() => openDialog(<TokenDialog />)}>
          {t('Make a token')}
        </Button>
      }
    >
      <Loaded query={tokens}>
        {(rows) => (
          <Table
            label={t('API tokens')}
            rows={rows}
            columns={[
              { header: t('Name'), cell: ({ name }) => <strong>{name}</strong> },
              { header: t('Acts as'), cell: ({ role }) => nameOf(role) },
              { header: t('Made // when a token was'), cell: ({ createdAt }) => date(createdAt) },
              {
                header: t('Last day'),
                cell: ({ expiresAt }) => (expiresAt ? date(expiresAt) : t('None // no last day')),
              },
              { header: t('Actions'), kind: 'actions', cell: revokeButton },
            ]}
            empty={{
              icon: KeyRound,
              title: t('No tokens'),
              hint: t('A token lets another program, such as a school’s records, use Carrel.'),
            }}
          />
        )}
      </Loaded>
    </Page>
  );
}
