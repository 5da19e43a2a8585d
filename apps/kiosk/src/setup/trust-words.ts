import { phrase } from '@carrel/domain';
import type { DeviceKind } from './device-kind';

export const DEVICE_NAMES: Record<DeviceKind, string> = {
  ipad: phrase('iPad or iPhone'),
  android: phrase('Android'),
  windows: phrase('Windows'),
  mac: phrase('Mac'),
  chromebook: phrase('Chromebook'),
  linux: phrase('Linux, with Chrome'),
  firefox: phrase('Firefox on a computer'),
};

/** `{name}` is the name on the library's certificate. */
export const TRUST_STEPS: Record<DeviceKind, string[]> = {
  ipad: [
    phrase('In Safari, tap “Get the certificate”, then Allow.'),
    phrase('Open the Settings app. Tap “Profile Downloaded” near the top, then Install.'),
    phrase(
      'Still in Settings, go to General › About › Certificate Trust Settings, and turn on “{name}”.',
    ),
    phrase('Come back to this page.'),
  ],
  android: [
    phrase(
      'In Chrome, tap “Get the certificate”. If it warns about the download, tap Keep. Close any message that follows.',
    ),
    phrase(
      'Open Settings, search for “CA certificate” and open it. It is under Security › Encryption & credentials › Install a certificate.',
    ),
    phrase('Tap “Install anyway”, and choose carrel.crt in Downloads.'),
    phrase('Come back to this page.'),
  ],
  windows: [
    phrase('Choose “Get the certificate”. If the browser warns about the download, choose Keep.'),
    phrase('Open carrel.crt, and choose Install Certificate, then Next.'),
    phrase(
      'Choose “Place all certificates in the following store”, Browse, and “Trusted Root Certification Authorities”.',
    ),
    phrase('Finish, answer Yes, and come back to this page.'),
  ],
  mac: [
    phrase('Choose “Get the certificate”, and open carrel.crt. Add it to the login keychain.'),
    phrase('In Keychain Access, double-click “{name}” and open Trust.'),
    phrase('Choose Always Trust, close the window and give your password.'),
    phrase('Come back to this page.'),
  ],
  chromebook: [
    phrase('Choose “Get the certificate”. If Chrome warns about the download, choose Keep.'),
    phrase('In a new tab, open chrome://certificate-manager and choose “Installed by you”.'),
    phrase(
      'Beside Trusted Certificates, choose Import, and pick carrel.crt. On a school’s Chromebook, its administrator may have to do this.',
    ),
    phrase('Come back to this page.'),
  ],
  linux: [
    phrase('Choose “Get the certificate”. If Chrome warns about the download, choose Keep.'),
    phrase('In a new tab, open chrome://certificate-manager and choose “Installed by you”.'),
    phrase('Beside Trusted Certificates, choose Import, and pick carrel.crt.'),
    phrase('Come back to this page.'),
  ],
  firefox: [
    phrase('Choose “Get the certificate”.'),
    phrase(
      'If Firefox only saves the file, open Settings, search for “certificates”, and import carrel.crt under Authorities.',
    ),
    phrase('Tick “Trust this CA to identify websites”, and choose OK.'),
  ],
};
