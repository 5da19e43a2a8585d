import { moneyToDecimal, parseTypedMoney, type Money } from '@carrel/domain';
import { Select, TextField, type Option, type TextFieldProps } from '@carrel/ui';
import { useState, type ComponentProps, type ReactElement } from 'react';
import { currentLocale, t } from '../i18n';
import { policy } from './library';

type FieldProps<Value> = Omit<TextFieldProps, 'value' | 'onChange' | 'defaultValue'> & {
  value: Value;
  onChange: (value: Value) => void;
};

interface Spelling<Value> {
  write: (value: Value) => string;
  /** Undefined for text that is no such value. */
  read: (text: string) => Value | undefined;
  complaint?: string;
}

/** Keeps the text as it is typed, and reports the value that it spells. */
export function SpelledField<Value>(props: FieldProps<Value> & Spelling<Value>): ReactElement {
  const { value, onChange, write, read, complaint, ...field } = props;
  const [typed, setTyped] = useState({ text: write(value), means: write(value) });

  function change(text: string): void {
    const meant = read(text);
    setTyped({ text, means: write(meant === undefined ? value : meant) });
    if (meant !== undefined) onChange(meant);
  }

  return (
    <TextField
      {...field}
      value={typed.means === write(value) ? typed.text : write(value)}
      onChange={change}
      validate={(text) => (read(text) === undefined ? complaint : null)}
    />
  );
}

/** Text where empty means none. */
export function OptionalText({
  value,
  onChange,
  ...field
}: FieldProps<string | null>): ReactElement {
  return <TextField {...field} value={value ?? ''} onChange={(text) => onChange(text || null)} />;
}

/** An empty field is null, which `isRequired` rules out. */
function numberReader<Value>(
  isRequired: boolean | undefined,
  parse: (text: string) => number | null,
): Spelling<Value>['read'] {
  return (text) => {
    if (text.trim() === '') return (isRequired ? undefined : null) as Value | undefined;
    const parsed = parse(text.trim());
    return parsed === null || parsed < 0 ? undefined : (parsed as Value);
  };
}

export function NumberField<Value extends number | null>(props: FieldProps<Value>): ReactElement {
  return (
    <SpelledField
      inputMode="numeric"
      {...props}
      write={(value) => String(value ?? '')}
      read={numberReader<Value>(props.isRequired, (text) =>
        /^\d{1,9}$/.test(text) ? Number(text) : null,
      )}
      complaint={t('Enter a whole number.')}
    />
  );
}

export function MoneyField<Value extends Money | null>(props: FieldProps<Value>): ReactElement {
  const { settings } = policy();
  // `1.250` would pass for a thousand and more.
  const example = settings.currencyDigits === 3 ? 1250_500 : 1250;
  return (
    <SpelledField
      inputMode="decimal"
      {...props}
      label={`${props.label} (${settings.currency})`}
      write={(value) => (value === null ? '' : moneyToDecimal(value, settings))}
      read={numberReader<Value>(props.isRequired, (text) =>
        parseTypedMoney(text, settings, currentLocale()),
      )}
      complaint={t('Enter an amount, such as {example}.', {
        example: moneyToDecimal(example, settings),
      })}
    />
  );
}

/** Several values with semicolons between them: names and subjects have commas of their own. */
export function ListField(props: FieldProps<string[]>): ReactElement {
  return (
    <SpelledField
      {...props}
      write={(items) => items.join('; ')}
      read={(text) =>
        text
          .split(/[;\n]/)
          .map((item) => item.trim())
          .filter(Boolean)
      }
    />
  );
}

type OptionalSelectProps<Value extends string> = Omit<
  ComponentProps<typeof Select>,
  'value' | 'onChange' | 'options'
> & {
  /** The wording of the choice that means none. */
  none: string;
  options: readonly Option<Value>[];
  value: Value | null | undefined;
  onChange: (value: Value | null) => void;
};

export function OptionalSelect<Value extends string>(
  props: OptionalSelectProps<Value>,
): ReactElement {
  const { none, options, value, onChange, ...select } = props;
  return (
    <Select<string>
      {...select}
      options={[{ value: '', label: none }, ...options]}
      value={value ?? ''}
      onChange={(chosen) =>
        onChange(options.find((option) => option.value === chosen)?.value ?? null)
      }
    />
  );
}
