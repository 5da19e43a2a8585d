import { Badge, Button, buttonClass } from '@carrel/ui';
import { ownName } from '@carrel/ui/i18n';
import {
  ALargeSmall,
  CircleUserRound,
  CloudOff,
  CloudUpload,
  Contrast,
  Languages,
  type LucideIcon,
} from 'lucide-react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { ToggleButton } from 'react-aria-components';
import { useDisplay, useWording } from '../../shell/display';
import { LANGUAGES } from '../../shell/languages';
import { LibraryBrand, useLibrary } from '../../shell/library';
import type { Device } from '../device/device';
import { useStore } from '../store';

function DisplayToggle({
  name,
  icon: Icon,
}: {
  name: 'largeText' | 'highContrast';
  icon: LucideIcon;
}): ReactElement {
  const { t } = useWording();
  const { display, change } = useDisplay();
  return (
    <ToggleButton
      className={buttonClass({ variant: 'quiet', size: 'small' })}
      isSelected={display[name]}
      onChange={(isOn) => change({ [name]: isOn })}
    >
      <Icon />
      {t(name === 'largeText' ? 'Larger text' : 'High contrast')}
    </ToggleButton>
  );
}

/** Each other language, under its own name. */
function LanguageButtons(): ReactElement[] {
  const { display, change } = useDisplay();
  return LANGUAGES.filter((language) => language !== display.language).map((language, index) => (
    <Button
      key={index}
      variant="quiet"
      size="small"
      icon={Languages}
      lang={language}
      onPress={() => change({ language })}
    >
      {ownName(language)}
    </Button>
  ));
}

interface FrameProps {
  device: Device;
  patronName?: string;
  camera?: ReactNode;
  notice?: ReactNode;
  controls?: ReactNode;
  children: ReactNode;
}

/** What every kiosk screen has. The controls are at the foot, within reach of a child or a wheelchair. */
export function Frame(props: FrameProps): ReactElement {
  const { device, patronName, camera, notice, controls, children } = props;
  const { t } = useWording();
  const { name } = useLibrary();
  const { isOnline, waiting } = useStore(device);
  useEffect(() => {
    document.title = name;
  }, [name]);
  return (
    <div className="kiosk">
      <header className="kiosk__header">
        <LibraryBrand />
        <output className="row">
          {waiting > 0 && !patronName && (
            <Badge icon={CloudUpload}>
              {t(
                '{count, plural, one {# scan waiting to be sent} other {# scans waiting to be sent}}',
                { count: waiting },
              )}
            </Badge>
          )}
          {!isOnline && (
            <Badge tone="warning" icon={CloudOff}>
              {t('Offline')}
            </Badge>
          )}
        </output>
        {patronName && (
          <span className="kiosk__patron">
            <CircleUserRound />
            {patronName}
          </span>
        )}
        {camera}
      </header>
      <div>{notice}</div>
      <main>{children}</main>
      <footer className="kiosk__footer">
        {controls}
        <div className="kiosk__display">
          <LanguageButtons />
          <DisplayToggle name="largeText" icon={ALargeSmall} />
          <DisplayToggle name="highContrast" icon={Contrast} />
        </div>
      </footer>
    </div>
  );
}
