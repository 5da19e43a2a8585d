import { addDays, type LocalDate } from '@carrel/domain';
import { Button, Menu, TextField } from '@carrel/ui';
import { CalendarClock, ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { t } from '../i18n';
import { openDialog } from '../shared/dialogs';
import { FormDialog } from '../shared/form';
import { formatTime } from '../shared/format';
import { today } from '../shared/library';
import { useForm } from '../shared/use-form';

const DAYS_OFFERED = 7;

interface BookDropDateProps {
  /** Undefined for today. */
  value: LocalDate | undefined;
  onChange: (day: LocalDate | undefined) => void;
}

function nameOf(day: LocalDate | undefined): string {
  return day ? formatTime(day, { weekday: 'long', month: 'short', day: 'numeric' }) : t('Today');
}

function OtherDayDialog({ value, onChange }: BookDropDateProps): ReactElement {
  const form = useForm({ day: value ?? today() });
  return (
    <FormDialog
      title={t('Backdate returns')}
      form={form}
      submitLabel={t('Use this day')}
      onSubmit={async ({ day }) => onChange(day)}
    >
      <TextField
        label={t('Returned on')}
        type="date"
        isRequired
        autoFocus
        inputProps={{ max: today() }}
        {...form.field('day')}
      />
    </FormDialog>
  );
}

/** A menu and not a date field: left with the focus, a field would take the next barcode for a date. */
export function BookDropDate({ value, onChange }: BookDropDateProps): ReactElement {
  const days = Array.from({ length: DAYS_OFFERED }, (_, ago) =>
    ago === 0 ? undefined : addDays(today(), -ago),
  );
  const actions = [
    ...days.map((day) => ({ label: nameOf(day), onAction: () => onChange(day) })),
    {
      label: t('Another day…'),
      onAction: () => openDialog(<OtherDayDialog value={value} onChange={onChange} />),
    },
  ];
  return (
    <Menu actions={actions}>
      <Button icon={CalendarClock}>
        {t('Book drop of: {day}', { day: nameOf(value) })} <ChevronDown />
      </Button>
    </Menu>
  );
}
