import { branchOf, type Branch } from '@carrel/domain';
import { Button, Select, TextField } from '@carrel/ui';
import { Plus, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Link } from 'wouter';
import { client } from '../api';
import { t } from '../i18n';
import { confirm } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { OptionalText } from '../shared/fields';
import { Form, FormDialog } from '../shared/form';
import { go } from '../shared/go';
import { hasBranches, policy } from '../shared/library';
import { Page, Section } from '../shared/page';
import { timeZoneOptions } from '../shared/regions';
import { useUrlState, withQuery } from '../shared/url-state';
import { useForm } from '../shared/use-form';
import { ClosedDates, runsOf, WeeklyHours } from './calendar-fields';
import { CloseButton, movesInWords, toastSaved } from './closing';

function pathOf({ id }: Pick<Branch, 'id'>): string {
  return withQuery('/settings/hours', { branch: id });
}

function AddBranchDialog(): ReactElement {
  const form = useForm({ name: '' });
  return (
    <FormDialog
      title={t('Add a location')}
      form={form}
      submitLabel={t('Add')}
      onSubmit={async (values) => go(pathOf(await client.branches.create.mutate(values)))}
    >
      <TextField
        label={t('Name')}
        hint={t(
          'Copies, members and kiosks can then belong to it, and holds travel between branches.',
        )}
        isRequired
        autoFocus
        {...form.field('name')}
      />
    </FormDialog>
  );
}

function BranchForm({ branch }: { branch: Branch }): ReactElement {
  const form = useForm(branch);
  const branchId = branch.id;
  const [saved, setSaved] = useState(branch.closedDates);

  // Days that are closed elsewhere while this form is open must not be reopened by saving it.
  if (String(saved) !== String(branch.closedDates)) {
    const { closedDates: shown } = form.values;
    const added = shown.filter((day) => !saved.includes(day));
    const kept = branch.closedDates.filter((day) => shown.includes(day) || !saved.includes(day));
    setSaved(branch.closedDates);
    form.rebase(branch);
    form.set({ closedDates: [...new Set([...kept, ...added])].toSorted() });
  }

  async function save(): Promise<void> {
    const { moved, ...latest } = await client.branches.update.mutate({ branchId, ...form.changes });
    form.rebase(latest);
    toastSaved(moved);
  }

  async function submit(): Promise<void> {
    const { weeklyHours, closedDates, timeZone } = form.changes;
    const added = closedDates?.filter((day) => !saved.includes(day)) ?? [];
    const close = runsOf(added).map(({ first, last }) => ({ from: first, to: last }));
    const edit = { branchId, weeklyHours, timeZone, close };
    const moves = await client.branches.previewClosing.query(edit);
    if (moves.members === 0) return save();
    confirm({
      title: t('Move the dates on closed days?'),
      body: movesInWords(moves),
      label: t('Save and move'),
      run: save,
    });
  }

  const remove = (): void =>
    confirm({
      title: t('Remove {name}? // a thing, for good', { name: branch.name }),
      body: t('Only a branch that nothing refers to can go.'),
      label: t('Remove // for good'),
      isDangerous: true,
      run: () => client.branches.remove.mutate({ branchId }),
    });
  return (
    <Form
      form={form}
      onSubmit={submit}
      actions={
        hasBranches() && (
          <Button variant="quiet" icon={Trash2} onPress={remove}>
            {t('Remove this branch')}
          </Button>
        )
      }
    >
      <div className="card fields">
        {hasBranches() && <TextField label={t('Name')} isRequired {...form.field('name')} />}
        <OptionalText label={t('Address')} className="double" {...form.field('address')} />
        <Select
          label={t('Time zone')}
          options={timeZoneOptions(branch.timeZone)}
          {...form.field('timeZone')}
        />
      </div>
      <div className="columns">
        <Section title={t('Weekly hours')}>
          <WeeklyHours {...form.field('weeklyHours')} />
        </Section>
        <Section title={t('Closed dates')} lead={t('Holidays and vacations.')}>
          <ClosedDates {...form.field('closedDates')} />
        </Section>
      </div>
    </Form>
  );
}

export function BranchesPage(): ReactElement {
  const { branches } = policy();
  const chosen = useUrlState().get('branch');
  const branch = branches.find(({ id }) => id === chosen) ?? branchOf(policy());
  const switcher = (
    <nav className="segments" aria-label={t('Branches')}>
      {branches.map((each) => (
        <Link key={each.id} to={pathOf(each)} aria-current={each === branch ? 'page' : undefined}>
          {each.name}
        </Link>
      ))}
    </nav>
  );
  return (
    <Page
      title={hasBranches() ? t('Branches') : t('Hours // of opening')}
      lead={t('Nothing falls due on a closed day.')}
      actions={
        <>
          {hasBranches() && switcher}
          <CloseButton branchId={branch.id} />
          <Button icon={Plus} onPress={() => openDialog(<AddBranchDialog />)}>
            {t('Add a location')}
          </Button>
        </>
      }
    >
      <BranchForm key={branch.id} branch={branch} />
    </Page>
  );
}
