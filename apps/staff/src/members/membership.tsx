import { later, type LocalDate } from '@carrel/domain';
import { Badge, Button, TextField, toast, type Outputs } from '@carrel/ui';
import { CalendarPlus } from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { openDialog } from '../shared/dialogs';
import { FormDialog } from '../shared/form';
import { date } from '../shared/format';
import { today } from '../shared/library';
import { StatusBadge } from '../shared/status-badge';
import { useForm } from '../shared/use-form';

type Member = Pick<Outputs['members']['get'], 'id' | 'name' | 'status' | 'expiresOn'>;

/** Expiry is a date and not a status, so an expired account is still `active`. */
export function MemberBadge({
  status,
  hasExpired,
}: Pick<Member, 'status'> & { hasExpired: boolean }): ReactElement {
  if (status !== 'active' || !hasExpired) return <StatusBadge status={status} />;
  return <Badge tone="danger">{t('Expired // of a membership')}</Badge>;
}

function yearAfter(day: LocalDate): LocalDate {
  const time = new Date(day);
  time.setUTCFullYear(time.getUTCFullYear() + 1);
  return time.toISOString().slice(0, 10);
}

function RenewMembershipDialog({ member }: { member: Member }): ReactElement {
  const form = useForm({ expiresOn: yearAfter(later(today(), member.expiresOn ?? today())) });

  async function renew({ expiresOn }: { expiresOn: LocalDate }): Promise<void> {
    await client.members.update.mutate({ memberId: member.id, expiresOn });
    toast(t('The membership now runs until {date}.', { date: date(expiresOn) }));
  }

  return (
    <FormDialog
      title={t('Renew the membership of {name}', { name: member.name })}
      form={form}
      submitLabel={t('Renew membership')}
      onSubmit={renew}
    >
      <TextField
        label={t('Expires // of a membership')}
        type="date"
        inputProps={{ min: today() }}
        isRequired
        autoFocus
        {...form.field('expiresOn')}
      />
    </FormDialog>
  );
}

export function RenewMembershipButton({ member }: { member: Member }): ReactElement {
  return (
    <Button
      size="small"
      icon={CalendarPlus}
      onPress={() => openDialog(<RenewMembershipDialog member={member} />)}
    >
      {t('Renew membership')}
    </Button>
  );
}
