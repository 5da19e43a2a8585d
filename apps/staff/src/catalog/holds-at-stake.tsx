import { withIssue, type UnfillableChoice } from '@carrel/domain';
import { Alert, RadioGroup, type Inputs, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { useId, useState, type ReactElement } from 'react';
import { client, NOT_LIVE } from '../api';
import { t } from '../i18n';
import { inChunks } from '../shared/chunks';
import { useDebounced } from '../shared/use-debounced';
import type { Copy } from './copy-columns';

type Affected = Outputs['holds']['affectedBy'][number];
type Change = Omit<Inputs['holds']['affectedBy'], 'copyIds'>;
type Known = Pick<Copy, 'id' | 'title'>;

const LENDING_FIELDS = ['status', 'format', 'condition', 'issue', 'referenceOnly', 'rare'];
const MOST_NAMED = 5;
const CALL_SIZE = 100;

/** A title's copies are asked about together: it takes all of them to leave a hold with none. */
async function loadAffected(copies: Known[], change: Change): Promise<Affected[]> {
  if (Object.keys(change).length === 0) return [];
  const byTitle = new Map<string, string[]>();
  for (const { id, title } of copies) byTitle.set(title.id, [...(byTitle.get(title.id) ?? []), id]);
  const calls: string[][] = [];
  for (const ids of byTitle.values()) {
    const last = calls.at(-1);
    if (last && last.length + ids.length <= CALL_SIZE) last.push(...ids);
    else calls.push(ids);
  }
  const ask = (copyIds: string[]): Promise<Affected[]> =>
    client.holds.affectedBy.query({ ...change, copyIds });
  const affected: Affected[] = [];
  for (const ids of calls) affected.push(...(await inChunks(ids, ask)).flat());
  return affected;
}

function lineFor({ status, memberName, title, issue }: Affected): string {
  const blanks = { name: memberName ?? '', title: withIssue(title, issue) };
  if (status === 'ready') return t('“{title}” is on the hold shelf for {name}.', blanks);
  if (status === 'in_transit') return t('“{title}” is on its way to {name}.', blanks);
  return t('{name} is waiting for “{title}”.', blanks);
}

interface QuestionProps {
  holds: Affected[];
  choice: UnfillableChoice;
  onChoose: (choice: UnfillableChoice) => void;
}

function Question({ holds, choice, onChoose }: QuestionProps): ReactElement | null {
  if (holds.length === 0) return null;
  const unfillable = holds.filter((hold) => hold.unfillable).length;
  const more = holds.length - MOST_NAMED;
  return (
    <>
      <Alert
        tone="warning"
        title={t('This affects {count, plural, one {# hold} other {# holds}}', {
          count: holds.length,
        })}
      >
        <ul className="bullets">
          {holds.slice(0, MOST_NAMED).map((hold) => (
            <li key={hold.id}>{lineFor(hold)}</li>
          ))}
        </ul>
        {more > 0 && <div>{t('And {count, number} more.', { count: more })}</div>}
        {holds.some((hold) => hold.status === 'ready' && !hold.unfillable) && (
          <div>{t('A member whose hold was ready is told, and waits for another copy.')}</div>
        )}
      </Alert>
      {unfillable > 0 && (
        <RadioGroup
          label={t('No copy will be left to fill {count, plural, one {# hold} other {# holds}}', {
            count: unfillable,
          })}
          hint={t('Either way, members are told.')}
          options={[
            { value: 'keep', label: t('Keep for a replacement copy // holds') },
            { value: 'cancel', label: t('Cancel, with a notice // holds') },
          ]}
          value={choice}
          onChange={onChoose}
        />
      )}
    </>
  );
}

export interface HoldsAtStake {
  /** Goes in the form. It shows nothing unless the change sets a hold back. */
  question: ReactElement;
  /** Call before saving. It throws if there are holds that staff have not been shown. */
  answer: () => Promise<UnfillableChoice>;
}

/** Asks staff about the holds on these copies, while they fill in a change to them. */
export function useHoldsAtStake(copies: Known[], edit: object): HoldsAtStake {
  const [choice, setChoice] = useState<UnfillableChoice>('keep');
  const change: Change = Object.fromEntries(
    Object.entries(edit).filter(([name]) => LENDING_FIELDS.includes(name)),
  );
  const query = useQuery({
    queryKey: ['holdsAtStake', useId(), useDebounced(JSON.stringify(change))],
    queryFn: () => loadAffected(copies, change),
    ...NOT_LIVE,
  });
  const shown = query.data ?? [];

  async function answer(): Promise<UnfillableChoice> {
    const wasShown = ({ id, unfillable }: Affected): boolean =>
      shown.some((each) => each.id === id && each.unfillable === unfillable);
    if ((await loadAffected(copies, change)).every(wasShown)) return choice;
    await query.refetch();
    throw new Error(t('Nothing is changed yet. Look over the holds above, then confirm again.'));
  }

  return { question: <Question holds={shown} choice={choice} onChoose={setChoice} />, answer };
}
