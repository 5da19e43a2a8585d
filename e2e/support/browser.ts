import { chromium, type Browser } from 'playwright-core';
import { findOnPath } from './programs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const UNWANTED_FEATURES = [
  // Each new window would load these pages, which costs more than most tests do.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // This list takes the place of Playwright's, so it repeats what that keeps quiet and steady.
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'ThirdPartyStoragePartitioning',
];

const QUIET = [
  `--disable-features=${UNWANTED_FEATURES.join()}`,
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findChromium(): string {
  const path = process.env.CHROMIUM_PATH ?? findOnPath(...NAMES);
  if (!path) throw new Error('Chromium was not found. Install it, or set CHROMIUM_PATH.');
  return path;
}

interface BrowserOptions {
  /** The `file` of a `createCamera()`, which every page then gets as its camera. */
  camera?: string;
  args?: string[];
  /** A home folder of its own, where Chromium on Linux finds the authorities that it trusts. */
  home?: string;
}

export function launchBrowser({ camera, args = [], home }: BrowserOptions = {}): Promise<Browser> {
  const fakeCamera = [
    '--use-fake-ui-for-media-stream',
    '--use-fake-device-for-media-stream',
    `--use-file-for-fake-video-capture=${camera}`,
  ];
  return chromium.launch({
    executablePath: findChromium(),
    env: home ? { ...process.env, HOME: home } : undefined,
    args: [...QUIET, ...(camera ? fakeCamera : []), ...args],
  });
}
