import { createContext, use, type ReactElement, type ReactNode } from 'react';
import { FieldError, Label, Text } from 'react-aria-components';

export interface FieldProps {
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  hint?: ReactNode;
  /** Marks the field as invalid, and says why. */
  error?: string;
  className?: string;
}

/** Words for a field that the browser finds wanting, in place of those in the browser's language. */
export const InvalidWords = createContext<((validity: ValidityState) => string) | null>(null);

export function labelClass(hideLabel?: boolean): string {
  return hideLabel ? 'visually-hidden' : 'ui-label';
}

/** The label above a control, and the hint and error below it. */
export function FieldParts(props: FieldProps & { children: ReactNode }): ReactElement {
  const explain = use(InvalidWords);
  return (
    <>
      <Label className={labelClass(props.hideLabel)}>{props.label}</Label>
      {props.children}
      {props.hint && (
        <Text slot="description" className="ui-hint">
          {props.hint}
        </Text>
      )}
      <FieldError className="ui-error">
        {({ validationDetails: validity, defaultChildren }) =>
          props.error ?? (explain && !validity.customError ? explain(validity) : defaultChildren)
        }
      </FieldError>
    </>
  );
}
