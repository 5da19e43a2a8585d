import { CAMERA_WORDS, type CameraWords } from '@carrel/ui/scanner';
import { useWording } from './display';

export function useCameraWords(): CameraWords {
  const { t } = useWording();
  const names = Object.keys(CAMERA_WORDS) as (keyof CameraWords)[];
  return Object.fromEntries(names.map((name) => [name, t(`camera.${name}`)])) as CameraWords;
}
