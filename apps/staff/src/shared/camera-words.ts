import type { CameraWords } from '@carrel/ui/scanner';
import { t } from '../i18n';

export const CAMERA_WORDS: CameraWords = {
  view: t('Camera view'),
  switch: t('Use another camera'),
  retry: t('Try the camera again'),
  off: t('The camera is off'),
  insecure: t(
    'Browsers allow a camera only on an https:// address. Use a scanner or type the number.',
  ),
  missing: t('This device has no camera. Use a scanner or type the number.'),
  refused: t(
    'Allow the camera in the browser’s site settings, or use a scanner or type the number.',
  ),
  failed: t('It could not start. Another app may be using it. Use a scanner or type the number.'),
};
