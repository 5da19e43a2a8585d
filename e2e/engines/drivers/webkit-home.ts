import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A home folder and an environment for MiniBrowser, so that it sees nothing of the user's. */
export function createWebKitHome(display: string) {
  const home = mkdtempSync(join(tmpdir(), 'carrel-webkit-'));
  const gtk = join(home, '.config/gtk-3.0');
  mkdirSync(gtk, { recursive: true });
  // With its usual padding, the toolbar keeps the window wider than a phone.
  writeFileSync(join(gtk, 'gtk.css'), '* { min-width: 0; margin: 0; padding: 0; }');
  // Pages see this as `prefers-reduced-motion`.
  writeFileSync(join(gtk, 'settings.ini'), '[Settings]\ngtk-enable-animations=0\n');

  return {
    env: {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: display,
      TZ: 'UTC',
      // Pages see this as en-US.
      LC_ALL: 'C',
      // Otherwise GTK starts a session bus, which would outlive the tests.
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      NO_AT_BRIDGE: '1',
      // With no graphics card, OpenGL is the slower way to draw. Video still needs it to composite.
      WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
      // Sound plays, into nothing, on a machine with no sound card.
      ALSOFT_DRIVERS: 'null',
    },
    remove: () => rmSync(home, { recursive: true, force: true, maxRetries: 5 }),
  };
}
