import type { LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { Menu as AriaMenu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';

export interface MenuAction {
  label: string;
  icon?: LucideIcon;
  isDisabled?: boolean;
  onAction: () => void;
}

interface MenuProps {
  actions: readonly MenuAction[];
  /** The button that opens it. */
  children: ReactElement;
}

export function Menu({ actions, children }: MenuProps): ReactElement {
  return (
    <MenuTrigger>
      {children}
      {/* not translated: a position */}
      <Popover placement="bottom end">
        <AriaMenu className="ui-menu">
          {actions.map(({ label, icon: Icon, ...item }) => (
            <MenuItem key={label} className="ui-menu-item" textValue={label} {...item}>
              {Icon && <Icon />}
              {label}
            </MenuItem>
          ))}
        </AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}
