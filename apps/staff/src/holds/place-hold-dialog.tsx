import { circulates, isSameIssue, issuesOf, type Override } from '@carrel/domain';
import { Checkbox, Select, toast } from '@carrel/ui';
import { skipToken, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { t } from '../i18n';
import { FormDialog } from '../shared/form';
import { dotted } from '../shared/format';
import { branchOptions, hasBranches, workingBranch } from '../shared/library';
import { Picker, type Picked } from '../shared/picker';
import { useForm } from '../shared/use-form';

interface PlaceHoldDialogProps {
  title?: { id: string; title: string };
  member?: Picked;
  copyId?: string;
}

export function PlaceHoldDialog({ title, member, copyId }: PlaceHoldDialogProps): ReactElement {
  const form = useForm({
    title: title ? { id: title.id, name: title.title } : null,
    member: member ?? null,
    pickupBranchId: workingBranch().id,
    issue: '',
    digital: false,
  });
  const chosen = form.values;
  const record = useQuery(
    trpc.catalog.get.queryOptions(chosen.title ? { titleId: chosen.title.id } : skipToken),
  ).data;
  const stock = record?.copies.filter(circulates) ?? [];
  const issues = copyId ? [] : issuesOf(stock);
  const hasPlain = stock.some((copy) => copy.issue === null);
  // What was chosen for another title does not count.
  const issue = issues.find((each) => each === chosen.issue) ?? null;
  const wanted = stock.filter((copy) => issue === null || isSameIssue(copy.issue, issue));
  const kinds = new Set(wanted.map(({ digital }) => digital));
  const hasBoth = kinds.size === 2 && !copyId;

  async function place(_: unknown, override?: Override): Promise<void> {
    if (!chosen.member) throw new Error(t('Choose a member from the list.'));
    if (!chosen.title) throw new Error(t('Choose a title from the list.'));
    const { position, estimatedWaitDays: days } = await client.holds.place.mutate({
      titleId: chosen.title.id,
      memberId: chosen.member.id,
      pickupBranchId: chosen.pickupBranchId,
      digital: hasBoth ? chosen.digital : undefined,
      issue,
      copyId,
      override,
    });
    toast(
      dotted(
        t('The hold is placed'),
        position !== null && t('Number {position} in line', { position }),
        Boolean(days) && t('About {days, plural, one {# day} other {# days}}', { days: days ?? 0 }),
      ),
    );
  }

  return (
    <FormDialog
      title={copyId ? t('Hold this copy') : t('Place a hold')}
      form={form}
      submitLabel={t('Place the hold')}
      onSubmit={place}
    >
      <Picker kind="title" isFixed={Boolean(title)} {...form.field('title')} />
      <Picker kind="member" {...form.field('member')} />
      {issues.length > 0 && (
        <Select
          label={t('Issue or volume')}
          options={[
            {
              value: '',
              label: hasPlain ? t('A copy with no volume') : t('Whichever is free first'),
            },
            ...issues.map((value) => ({ value, label: value })),
          ]}
          {...form.field('issue')}
          value={issue ?? ''}
        />
      )}
      {hasBranches() && (
        <Select
          label={t('Collect at')}
          options={branchOptions()}
          {...form.field('pickupBranchId')}
        />
      )}
      {hasBoth && <Checkbox {...form.flag('digital')}>{t('Wait for a digital copy')}</Checkbox>}
    </FormDialog>
  );
}
