export { expectAccessible } from './accessibility';
export { launchBrowser } from './browser';
export { createCamera, type FakeCamera } from './camera';
export { tapWhileItMoves } from './finger';
export { catchPrintouts, holdRequests, installClock, openPage, scanWithKeys } from './page';
