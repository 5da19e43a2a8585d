import { Check } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { FieldParts, type FieldProps } from './field';
import type { Option } from './select';

interface Wording {
  children?: ReactNode;
  hint?: ReactNode;
}

function Words({ children, hint }: Wording): ReactElement {
  return (
    <span>
      {children}
      {hint && <span className="ui-hint"> {hint}</span>}
    </span>
  );
}

export function Checkbox(props: Omit<Aria.CheckboxFieldProps, 'children'> & Wording): ReactElement {
  const { children, hint, ...field } = props;
  return (
    <Aria.CheckboxField {...field}>
      <Aria.CheckboxButton className="ui-choice">
        <span className="ui-mark">
          <Check />
        </span>
        <Words hint={hint}>{children}</Words>
      </Aria.CheckboxButton>
    </Aria.CheckboxField>
  );
}

export function Switch(props: Omit<Aria.SwitchFieldProps, 'children'> & Wording): ReactElement {
  const { children, hint, ...field } = props;
  return (
    <Aria.SwitchField {...field}>
      <Aria.SwitchButton className="ui-choice">
        <span className="ui-mark ui-mark--switch" />
        <Words hint={hint}>{children}</Words>
      </Aria.SwitchButton>
    </Aria.SwitchField>
  );
}

interface RadioGroupProps<Value extends string> extends FieldProps {
  options: readonly (Option<Value> & { hint?: ReactNode; lang?: string })[];
  value: Value | null;
  onChange: (value: Value) => void;
  name?: string;
}

export function RadioGroup<Value extends string>(props: RadioGroupProps<Value>): ReactElement {
  return (
    <Aria.RadioGroup
      className={`ui-field ${props.className ?? ''}`}
      name={props.name}
      value={props.value}
      isInvalid={Boolean(props.error)}
      onChange={(value) => props.onChange(value as Value)}
    >
      <FieldParts {...props}>
        {props.options.map(({ value, label, hint, lang }) => (
          <Aria.RadioField key={value} value={value}>
            <Aria.RadioButton className="ui-choice">
              <span className="ui-mark ui-mark--radio" />
              <Words hint={hint}>
                <span lang={lang}>{label}</span>
              </Words>
            </Aria.RadioButton>
          </Aria.RadioField>
        ))}
      </FieldParts>
    </Aria.RadioGroup>
  );
}
