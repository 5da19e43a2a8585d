import { refusalsOf } from '@carrel/ui';
import { useState, type KeyboardEvent } from 'react';
import { complaintOf, fieldOf } from './problems';

export interface Field<Value> {
  name: string;
  value: Value;
  onChange: (value: Value) => void;
  error: string | undefined;
}

type FlagNames<Values> = {
  [Name in keyof Values]: Values[Name] extends boolean ? Name : never;
}[keyof Values];

export interface FormState<Values> {
  values: Values;
  /** Only the values that differ from those that the form began with. */
  changes: Partial<Values>;
  set: (values: Partial<Values>) => void;
  /** Spread into a field. The API's complaint about the input of this name shows under it. */
  field: <Name extends keyof Values & string>(name: Name) => Field<Values[Name]>;
  /** Spread into a checkbox or switch. */
  flag: (name: FlagNames<Values>) => { isSelected: boolean; onChange: (isOn: boolean) => void };
  /** Starts from other values, keeping what was typed. */
  rebase: (values: Values) => void;
  /** Why the last attempt to save failed. */
  failure: unknown;
  setFailure: (error: unknown) => void;
}

export function differences<Values extends object>(from: Values, to: Values): Partial<Values> {
  const changed = Object.entries(to).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(from[name as keyof Values]),
  );
  return Object.fromEntries(changed) as Partial<Values>;
}

export function useForm<Values extends object>(initial: Values): FormState<Values> {
  const [base, setBase] = useState(initial);
  const [values, setValues] = useState(initial);
  const [failure, setFailure] = useState<unknown>();
  const changes = differences(base, values);

  function set(edit: Partial<Values>): void {
    setValues((current) => ({ ...current, ...edit }));
  }

  function setOne(name: keyof Values, value: unknown): void {
    set({ [name]: value } as Partial<Values>);
    if (complaintAbout(String(name))) setFailure(undefined);
  }

  function complaintAbout(name: string): string | undefined {
    const complaint = refusalsOf(failure).find((refusal) => fieldOf(refusal) === name);
    return complaint && complaintOf(complaint);
  }

  return {
    values,
    changes,
    set,
    failure,
    setFailure,
    field: (name) => ({
      name,
      value: values[name],
      onChange: (value) => setOne(name, value),
      error: complaintAbout(name),
    }),
    flag: (name) => ({ isSelected: Boolean(values[name]), onChange: (isOn) => setOne(name, isOn) }),
    rebase(latest) {
      setBase(latest);
      setValues({ ...latest, ...changes });
      setFailure(undefined);
    },
  };
}

/** The fields of a record that a form with these blank values edits. */
export function pick<Values extends object>(record: NoInfer<Values>, blank: Values): Values {
  const names = Object.keys(blank) as (keyof Values)[];
  return Object.fromEntries(names.map((name) => [name, record[name]])) as Values;
}

/** For a field that is filled by a scanner, whose Enter would send the form half done. */
export const IGNORES_ENTER = {
  onKeyDown: (event: KeyboardEvent) => event.key === 'Enter' && event.preventDefault(),
};

/** The fields that have a value. */
export function given<Values extends object>(
  values: Values,
): { [Name in keyof Values]?: NonNullable<Values[Name]> } {
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => value !== null && value !== undefined),
  ) as ReturnType<typeof given<Values>>;
}
