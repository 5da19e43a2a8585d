import type { NumberGuide } from '@carrel/domain';
import type { Camera } from '@carrel/ui/scanner';
import { requiredContext } from '../../shell/required-context';
import type { Device } from '../device/device';
import type { VisitState } from './machine/state';
import type { Visit } from './visit';

interface Kiosk extends VisitState {
  visit: Visit;
  device: Device;
  camera: Camera;
  isOnline: boolean;
  guide: NumberGuide;
}

export const [KioskContext, useKiosk] = requiredContext<Kiosk>('VisitView');
