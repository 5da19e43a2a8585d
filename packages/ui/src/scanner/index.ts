export { preferLabels } from './agreement';
export { decode } from './decoder';
export { useCamera, type Camera } from './use-camera';
export { useKeyboardScanner } from './use-keyboard-scanner';
export { CameraScanner, Viewfinder, type CameraWords } from './viewfinder';
