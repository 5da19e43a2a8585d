import { Alert, RadioGroup, TextField } from '@carrel/ui';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { t } from '../i18n';
import { FormDialog } from '../shared/form';
import { dateTime } from '../shared/format';
import { Loaded } from '../shared/loaded';
import { useDebounced } from '../shared/use-debounced';
import { IGNORES_ENTER, useForm } from '../shared/use-form';
import { StoryList } from './story-list';
import { choiceText, whyRefused, type Choice, type Conflict, type Story } from './words';

type Way = Choice['choice'] | 'dismiss';

function labelOf({ choice, at }: Choice): string {
  const time = dateTime(at);
  return choice === 'as_reported'
    ? t('Record it as of {time}', { time })
    : t('The device’s clock was wrong: record it as of {time}, when it arrived', { time });
}

function waysIn(story: Story): { value: Way; label: string; hint: string }[] {
  return [
    ...story.choices.map((each) => ({
      value: each.choice,
      label: labelOf(each),
      hint: choiceText(story, each),
    })),
    {
      value: 'dismiss',
      label: t('Dismiss it'),
      hint: t('Nothing is lent or returned, and it leaves the list.'),
    },
  ];
}

/** With one way to record it, that is chosen already. Between two, staff must say. */
function obviousWay(story: Story | undefined): Way | null {
  const [only, another] = story?.choices.filter(({ refusals }) => refusals.length === 0) ?? [];
  return another ? null : (only?.choice ?? null);
}

export function SettleDialog({ conflict }: { conflict: Conflict }): ReactElement {
  const { id: conflictId, title, barcode, kind, refusals } = conflict;
  const form = useForm({ card: conflict.card ?? '', barcode, way: null as Way | null, reason: '' });
  const card = useDebounced(form.values.card.trim()) || undefined;
  const label = useDebounced(form.values.barcode.trim()) || undefined;
  const query = useQuery(
    trpc.offline.story.queryOptions(
      { conflictId, card, barcode: label },
      { placeholderData: keepPreviousData },
    ),
  );
  const isWhoInDoubt = refusals.some(({ code }) => code === 'BORROWER_IN_DOUBT');
  const way =
    form.values.way ?? (isWhoInDoubt && card === conflict.card ? null : obviousWay(query.data));

  async function settle(): Promise<void> {
    if (way === null) throw new Error(t('Choose what to do with it.'));
    if (way === 'dismiss')
      await client.offline.dismiss.mutate({ conflictId, reason: form.values.reason });
    else
      await client.offline.retry.mutate({
        conflictId,
        card: form.values.card.trim() || undefined,
        barcode: form.values.barcode.trim() || undefined,
        choice: way,
      });
  }

  return (
    <FormDialog
      title={t('Settle a conflict over {title}', { title: title?.title ?? barcode })}
      size="wide"
      form={form}
      submitLabel={way === 'dismiss' ? t('Dismiss') : t('Record it')}
      onSubmit={settle}
    >
      <Alert tone="warning">{whyRefused(refusals)}</Alert>
      <Loaded query={query}>
        {(story) => (
          <>
            <StoryList story={story} conflictId={conflictId} />
            {!title && (
              <TextField
                label={t('Barcode')}
                hint={t('Scan or type the right one, if you know which copy it was.')}
                {...IGNORES_ENTER}
                {...form.field('barcode')}
              />
            )}
            {kind !== 'checkin' && (
              <TextField
                label={t('Card')}
                hint={t('Change it if it was misread or has been replaced.')}
                {...IGNORES_ENTER}
                {...form.field('card')}
              />
            )}
            <RadioGroup
              label={t('What to do')}
              className="ways"
              options={waysIn(story)}
              value={way}
              onChange={(chosen) => form.set({ way: chosen })}
            />
          </>
        )}
      </Loaded>
      {way === 'dismiss' && (
        <TextField
          label={t('Reason')}
          hint={t('Kept in the audit trail.')}
          isRequired
          {...form.field('reason')}
        />
      )}
    </FormDialog>
  );
}
