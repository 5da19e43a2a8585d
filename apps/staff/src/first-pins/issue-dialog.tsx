import { Alert, Checkbox, RadioGroup, toast, type Outputs } from '@carrel/ui';
import { useState, type ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { inChunks } from '../shared/chunks';
import { openDialog } from '../shared/dialogs';
import { FormDialog } from '../shared/form';
import { useForm } from '../shared/use-form';
import { PrintDialog } from './print-dialog';
import type { Paper, Slip } from './slips';

type Candidate = Outputs['firstPins']['list'][number];
type Way = Paper | 'email';

/** 500 sheets, and as large a PDF as a browser makes with ease. */
const MOST_PRINTED = 5000;

function waysFor(candidates: Candidate[]): { value: Way; label: string; hint: string }[] {
  const reachable = candidates.filter(({ canEmail }) => canEmail).length;
  const byEmail = {
    value: 'email',
    label: t('Send emails'),
    hint: t('A link that works for 7 days. {count, number} of them can be emailed.', {
      count: reachable,
    }),
  } as const;
  return [
    {
      value: 'slips',
      label: t('Print slips'),
      hint: t('A one-time code that works for 30 days.'),
    },
    {
      value: 'cards',
      label: t('Print cards'),
      hint: t('Their library card, with such a code on it.'),
    },
    ...(reachable > 0 ? [byEmail] : []),
  ];
}

function IssueDialog({ candidates }: { candidates: Candidate[] }): ReactElement {
  const form = useForm({ way: 'slips' as Way, replaces: candidates.length === 1 });
  const { way, replaces } = form.values;
  // Kept, so that after a failure part of the way only the rest are asked for.
  const [slips] = useState(() => new Map<string, Slip>());
  const reached = candidates.filter(({ canEmail }) => way !== 'email' || canEmail);
  const issuedBefore = reached.filter(({ isIssued }) => isIssued).length;
  const wanted = reached.filter(({ isIssued }) => replaces || !isIssued);
  const ids = wanted
    .slice(0, way === 'email' ? undefined : MOST_PRINTED)
    .map(({ memberId }) => memberId);

  async function email(): Promise<void> {
    const answers = await inChunks(ids, (memberIds) =>
      client.firstPins.sendLinks.mutate({ memberIds }),
    );
    const count = answers.reduce((sum, { sent }) => sum + sent, 0);
    toast(
      t('{count, plural, one {# email is on its way} other {# emails are on their way}}.', {
        count,
      }),
    );
  }

  async function print(paper: Paper): Promise<void> {
    const rest = ids.filter((id) => !slips.has(id));
    await inChunks(rest, async (memberIds) => {
      const { slips: issued, ...terms } = await client.firstPins.issueCodes.mutate({ memberIds });
      for (const slip of issued) slips.set(slip.memberId, { ...slip, ...terms });
    });
    if (slips.size === 0) return toast(t('Nobody here needs a first PIN.'));
    openDialog(<PrintDialog slips={[...slips.values()]} paper={paper} />);
  }

  async function issue(): Promise<void> {
    if (ids.length === 0)
      throw new Error(t('They all have a code or link. Tick the box to replace those.'));
    await (way === 'email' ? email() : print(way));
  }

  const count = ids.length;
  return (
    <FormDialog
      title={t('Issue first PINs')}
      form={form}
      submitLabel={
        way === 'email'
          ? t('Send {count, plural, one {# email} other {# emails}}', { count })
          : t('Make {count, plural, one {# code} other {# codes}}', { count })
      }
      onSubmit={issue}
    >
      <p>
        {t(
          '{count, plural, one {# member has} other {# members have}} no PIN. Each chooses their own, and nobody else’s PIN changes.',
          { count: candidates.length },
        )}
      </p>
      <RadioGroup
        label={t('How to reach them')}
        options={waysFor(candidates)}
        {...form.field('way')}
      />
      {issuedBefore > 0 && (
        <Checkbox hint={t('What they were given before stops working.')} {...form.flag('replaces')}>
          {t('Include {count, plural, one {# who has} other {# who have}} a code or link already', {
            count: issuedBefore,
          })}
        </Checkbox>
      )}
      {wanted.length > count && (
        <Alert>
          {t('The first {count, number} are printed now. Come back for the rest.', { count })}
        </Alert>
      )}
    </FormDialog>
  );
}

/** For those of these members who have no PIN, or with no ids, for all who have none. */
export async function offerFirstPins(ids?: string[]): Promise<void> {
  const candidates = ids
    ? (await inChunks(ids, (memberIds) => client.firstPins.list.query({ memberIds }))).flat()
    : await client.firstPins.list.query();
  if (candidates.length === 0) toast(t('Nobody here needs a first PIN.'));
  else openDialog(<IssueDialog candidates={candidates} />);
}
