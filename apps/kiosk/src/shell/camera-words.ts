import type { CameraWords } from '@carrel/ui/scanner';
import { useWording } from './display';

export function useCameraWords(): CameraWords {
  const { t } = useWording();
  return {
    view: t('Camera view'),
    switch: t('Use another camera'),
    retry: t('Try the camera again'),
    off: t('The camera is off'),
    insecure: t(
      'Browsers allow a camera only on an https:// address. Use a scanner or type the number.',
    ),
    missing: t('This device has no camera. Use a scanner or type the number.'),
    refused: t(
      'The browser was told not to use it. Allow it in the site settings, use a scanner or type the number.',
    ),
    failed: t('It could not start. Another app may be using it. Use a scanner or type the number.'),
  };
}
