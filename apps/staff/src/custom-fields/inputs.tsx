import {
  CUSTOM_LIMITS,
  type CustomField,
  type CustomOwner,
  type CustomValue,
} from '@carrel/domain';
import type { ReactElement } from 'react';
import { t } from '../i18n';
import { OptionalSelect, OptionalText, SpelledField } from '../shared/fields';
import type { Field } from '../shared/use-form';
import { customName, fieldsOf, numberText, type CustomName } from './values';

type Bound = Field<CustomValue | null | undefined>;

/** Where the comma is not the decimal sign, `1,250` is refused and not read as one and a quarter. */
function readNumber(typed: string): number | null | undefined {
  const signed = typed.trim().replace('−', '-');
  if (signed === '') return null;
  const commaIsDecimal = numberText(0.5).includes(',');
  if (commaIsDecimal && /^-?[1-9]\d{0,2}\.\d{3}$/.test(signed)) return undefined;
  const plain = commaIsDecimal ? signed.replace(',', '.') : signed;
  return /^-?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : undefined;
}

interface CustomInputProps extends Bound {
  field: CustomField;
  label?: string;
  hideLabel?: boolean;
  className?: string;
  isRequired?: boolean;
}

export function CustomInput({ field, value, ...rest }: CustomInputProps): ReactElement {
  const props = { label: field.name, ...rest };
  if (field.type === 'number') {
    return (
      <SpelledField<number | null>
        {...props}
        autoComplete="off"
        value={typeof value === 'number' ? value : null}
        write={(number) => (number === null ? '' : numberText(number))}
        read={readNumber}
        complaint={t('Enter a number, such as {example}.', { example: numberText(1250.5) })}
      />
    );
  }
  const text = typeof value === 'string' ? value : null;
  if (field.type === 'choice') {
    const options = field.choices.map(({ id, name }) => ({ value: id, label: name }));
    const none = t('None // of a custom field’s choices');
    return <OptionalSelect {...props} none={none} options={options} value={text} />;
  }
  if (field.type === 'date') return <OptionalText {...props} type="date" value={text} />;
  return (
    <OptionalText
      {...props}
      autoComplete="off"
      maxLength={CUSTOM_LIMITS.text}
      // An imported text may have lines, which a box of one line would run together.
      rows={text?.includes('\n') ? 3 : undefined}
      value={text}
    />
  );
}

interface CustomInputsProps {
  of: CustomOwner;
  bind: (name: CustomName) => Bound;
}

/** For a grid of fields, in which they start a row. */
export function CustomInputs({ of, bind }: CustomInputsProps): ReactElement[] {
  return fieldsOf(of).map((field, index) => (
    <CustomInput
      key={field.id}
      field={field}
      className={index === 0 ? 'first' : undefined}
      {...bind(customName(field))}
    />
  ));
}
