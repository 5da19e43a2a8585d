import { CONDITIONS, FORMATS, type CustomField } from '@carrel/domain';
import { Checkbox, Select, toast, type Option } from '@carrel/ui';
import { useState, type ReactElement } from 'react';
import { client } from '../api';
import { CustomInput } from '../custom-fields/inputs';
import { customEditOf, customName, fieldsOf, type CustomName } from '../custom-fields/values';
import { t } from '../i18n';
import { inChunks } from '../shared/chunks';
import { MoneyField, OptionalText } from '../shared/fields';
import { FormDialog } from '../shared/form';
import { branchOptions, hasBranches } from '../shared/library';
import { optionsOf } from '../shared/names';
import { stillChosen, type Chosen } from '../shared/selectable-table';
import { useForm } from '../shared/use-form';
import type { Copy } from './copy-columns';
import { blankCopy, type CopyValues } from './copy-fields';
import { useHoldsAtStake } from './holds-at-stake';
import { pinIfNewlyDamaged } from './left-on-hold-shelf';

/** Each field's tick box, and the control that ticking it shows. */
const LABELS = {
  rack: { tick: t('Rack'), control: t('New rack') },
  shelf: { tick: t('Shelf'), control: t('New shelf') },
  collection: { tick: t('Collection'), control: t('New collection') },
  callNumber: { tick: t('Call number'), control: t('New call number') },
  condition: { tick: t('Condition // of a copy'), control: t('New condition') },
  format: { tick: t('Format'), control: t('New format') },
  price: { tick: t('Price'), control: t('New price') },
  homeBranchId: { tick: t('Home branch'), control: t('New home branch') },
  referenceOnly: { tick: t('Reference only'), control: t('New reference only') },
  rare: { tick: t('Rare'), control: t('New rare') },
} satisfies Partial<Record<keyof CopyValues, { tick: string; control: string }>>;

type Name = keyof typeof LABELS;
type Control = (props: { label: string; hideLabel: true }) => ReactElement;

const ANSWERS: Option[] = [
  { value: 'no', label: t('No') },
  { value: 'yes', label: t('Yes') },
];

export function BatchEditDialog({
  copies,
  selection,
}: {
  copies: Copy[];
  selection: Chosen<Copy>;
}): ReactElement {
  const form = useForm(blankCopy());
  const [chosen, setChosen] = useState<(Name | CustomName)[]>([]);
  const edit = Object.fromEntries(chosen.map((name) => [name, form.values[name]]));
  const holds = useHoldsAtStake(copies, edit);
  const count = copies.length;

  async function save(): Promise<void> {
    if (chosen.length === 0) throw new Error(t('Tick what to change.'));
    const unfillableHolds = await holds.answer();
    const edited = await stillChosen(copies, selection.load);
    const ids = edited.map(({ id }) => id);
    const custom = customEditOf('copy', edit);
    await inChunks(ids, (copyIds) =>
      client.copies.updateMany.mutate({ ...edit, custom, copyIds, unfillableHolds }),
    );
    for (const copy of edited) pinIfNewlyDamaged(copy, edit);
    toast(t('{count, plural, one {# copy} other {# copies}} changed.', { count: ids.length }));
    selection.clear();
  }

  function labelledLine(
    name: Name | CustomName,
    labels: { tick: string; control: string },
    control: Control,
  ): ReactElement {
    const isOn = chosen.includes(name);
    return (
      <div key={name} className="batch-line">
        <Checkbox
          isSelected={isOn}
          onChange={() =>
            setChosen(isOn ? chosen.filter((each) => each !== name) : [...chosen, name])
          }
        >
          {labels.tick}
        </Checkbox>
        {isOn && control({ label: labels.control, hideLabel: true })}
      </div>
    );
  }

  function customLine(field: CustomField): ReactElement {
    const name = customName(field);
    const labels = { tick: field.name, control: t('New value of {name}', { name: field.name }) };
    return labelledLine(name, labels, (props) => (
      <CustomInput {...props} field={field} {...form.field(name)} />
    ));
  }

  const line = (name: Name, control: Control): ReactElement =>
    labelledLine(name, LABELS[name], control);
  const textLine = (name: 'rack' | 'shelf' | 'collection' | 'callNumber'): ReactElement =>
    line(name, (props) => (
      <OptionalText {...props} placeholder={t('Empty clears it')} {...form.field(name)} />
    ));
  const flagLine = (name: 'referenceOnly' | 'rare'): ReactElement =>
    line(name, (props) => (
      <Select
        {...props}
        options={ANSWERS}
        value={form.values[name] ? 'yes' : 'no'}
        onChange={(answer) => form.field(name).onChange(answer === 'yes')}
      />
    ));

  return (
    <FormDialog
      title={t('Edit {count, plural, one {# copy} other {# copies}}', { count })}
      form={form}
      submitLabel={t('Change {count, plural, one {# copy} other {# copies}}', { count })}
      onSubmit={save}
    >
      <p className="muted">{t('Tick what to change. The rest stays as it is on each copy.')}</p>
      <div>
        {textLine('rack')}
        {textLine('shelf')}
        {textLine('collection')}
        {textLine('callNumber')}
        {line('condition', (props) => (
          <Select {...props} options={optionsOf(CONDITIONS)} {...form.field('condition')} />
        ))}
        {line('format', (props) => (
          <Select {...props} options={optionsOf(FORMATS)} {...form.field('format')} />
        ))}
        {line('price', (props) => (
          <MoneyField {...props} {...form.field('price')} />
        ))}
        {hasBranches() &&
          line('homeBranchId', (props) => (
            <Select {...props} options={branchOptions()} {...form.field('homeBranchId')} />
          ))}
        {flagLine('referenceOnly')}
        {flagLine('rare')}
        {fieldsOf('copy').map(customLine)}
      </div>
      {holds.question}
    </FormDialog>
  );
}
