import { Search, X } from 'lucide-react';
import type { ReactElement, Ref } from 'react';
import {
  Input,
  SearchField as AriaSearchField,
  type InputProps,
  type SearchFieldProps as AriaSearchFieldProps,
} from 'react-aria-components';
import { Button } from './button';

export interface SearchFieldProps extends Omit<AriaSearchFieldProps, 'children' | 'className'> {
  /** Read by screen readers, and shown while the field is empty unless there is a placeholder. */
  label: string;
  placeholder?: string;
  className?: string;
  inputRef?: Ref<HTMLInputElement>;
  inputProps?: InputProps;
}

export function SearchField(props: SearchFieldProps): ReactElement {
  const { label, placeholder = label, className = '', inputRef, inputProps, ...field } = props;
  return (
    <AriaSearchField aria-label={label} {...field} className={`ui-field ${className}`}>
      <div className="ui-adorned ui-adorned--search">
        <Search />
        {/* An iPhone would "correct" authors' names into dictionary words. */}
        <Input
          className="ui-input"
          placeholder={placeholder}
          autoCorrect="off"
          ref={inputRef}
          {...inputProps}
        />
        <Button variant="quiet" icon={X} />
      </div>
    </AriaSearchField>
  );
}
