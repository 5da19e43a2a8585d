import { Button, TextField, type TextFieldProps } from '@carrel/ui';
import type { ReactElement, ReactNode } from 'react';
import { Form as AriaForm } from 'react-aria-components';
import { useWording } from '../shell/display';
import { Problem } from '../shell/outcome';

interface FormProps {
  submitLabel: string;
  action: { error: unknown; isPending: boolean; mutate: () => void };
  children: ReactNode;
}

export function Form({ submitLabel, action, children }: FormProps): ReactElement {
  return (
    <AriaForm
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (!action.isPending) action.mutate();
      }}
    >
      {children}
      <Problem error={action.error} />
      <Button type="submit" variant="primary" isPending={action.isPending}>
        {submitLabel}
      </Button>
    </AriaForm>
  );
}

type Controlled = Pick<TextFieldProps, 'value' | 'onChange'>;

export function CardField(props: Controlled): ReactElement {
  const { t } = useWording();
  return (
    <TextField
      label={t('Card number')}
      autoComplete="username"
      autoCorrect="off"
      spellCheck="false"
      maxLength={64}
      isRequired
      {...props}
    />
  );
}

export function PinField(props: TextFieldProps): ReactElement {
  return (
    <TextField
      type="password"
      inputMode="numeric"
      autoComplete="current-password"
      isRequired
      {...props}
    />
  );
}

export function NewPinField(props: Controlled): ReactElement {
  const { t } = useWording();
  return (
    <PinField
      label={t('New PIN')}
      hint={t('Use 4 to 12 digits.')}
      autoComplete="new-password"
      validate={(pin) => (/^\d{4,12}$/.test(pin) ? null : t('That PIN cannot be used.'))}
      {...props}
    />
  );
}
