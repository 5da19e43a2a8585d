import { toast } from '@carrel/ui';
import type { ReactElement } from 'react';
import { client } from '../api';
import { formValuesOf, customEditOf } from '../custom-fields/values';
import { record } from '../desk/record';
import { t } from '../i18n';
import { printLabelsFor, queueLabels } from '../labels/print-queue';
import { FormDialog } from '../shared/form';
import type { TitleBrief } from '../shared/links';
import { pick, useForm } from '../shared/use-form';
import type { Copy } from './copy-columns';
import { blankCopy, CopyFields, type CopyValues } from './copy-fields';
import { useHoldsAtStake } from './holds-at-stake';
import { pinIfNewlyDamaged } from './left-on-hold-shelf';
import type { Title } from './title';

/** A copy whose barcode Carrel made needs a label, so it joins those waiting to be printed. */
export async function addCopy(title: TitleBrief, values: CopyValues): Promise<void> {
  const own = values.barcode.trim() || undefined;
  const { copyId, barcode, next } = await client.copies.create.mutate({
    ...values,
    titleId: title.id,
    barcode: own,
    custom: customEditOf('copy', values),
  });
  if (!own) queueLabels('copyIds', [copyId]);
  toast(t('Copy {barcode} is added.', { barcode }), {
    action: { label: t('Print its label'), onPress: () => printLabelsFor('copyIds', [copyId]) },
  });
  if (next.to === 'hold_shelf' || next.to === 'transit')
    record({ kind: 'routed', copyId, barcode, title, issue: values.issue, next, credited: 0 });
}

export function AddCopyDialog({ title }: { title: Title }): ReactElement {
  const { format, callNumber, rack, shelf, collection } = title.copies.at(-1) ?? blankCopy();
  const form = useForm<CopyValues>({ ...blankCopy(), format, callNumber, rack, shelf, collection });
  return (
    <FormDialog
      title={t('Add a copy')}
      size="wide"
      form={form}
      submitLabel={t('Add the copy')}
      onSubmit={(values) => addCopy(title, values)}
    >
      <CopyFields form={form} isNew takesFocus />
    </FormDialog>
  );
}

function valuesOf(copy: Copy): CopyValues & { version: number } {
  return {
    ...pick({ ...copy }, blankCopy()),
    ...formValuesOf('copy', copy.custom),
    version: copy.version,
  };
}

export function EditCopyDialog({ copy }: { copy: Copy }): ReactElement {
  const form = useForm(valuesOf(copy));
  const copyId = copy.id;
  const holds = useHoldsAtStake([copy], form.changes);

  async function save({ version }: { version: number }): Promise<void> {
    const unfillableHolds = await holds.answer();
    const custom = customEditOf('copy', form.changes);
    await client.copies.update.mutate({
      ...form.changes,
      custom,
      copyId,
      version,
      unfillableHolds,
    });
    pinIfNewlyDamaged(copy, form.changes);
  }

  return (
    <FormDialog
      title={t('Edit copy {barcode}', { barcode: copy.barcode })}
      size="wide"
      form={form}
      loadLatest={async () => valuesOf(await client.copies.get.query({ copyId }))}
      onSubmit={save}
    >
      <CopyFields form={form} copyId={copyId} />
      {holds.question}
    </FormDialog>
  );
}
