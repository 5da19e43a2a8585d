import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import locales from '@react-aria/optimize-locales-plugin';
import react from '@vitejs/plugin-react';

const SERVER = 'http://127.0.0.1:4000';

/**
 * Named here so that a newer Vite does not raise them. Safari 16.4 brought the canvas that the
 * scanner's worker draws on, and an iPhone 8 or X goes no further than 16. Firefox 121 brought `:has`.
 */
const OLDEST_BROWSERS = ['chrome111', 'edge111', 'firefox121', 'safari16.4', 'ios16.4'];

/** React Aria adds a style element, which the content policy forbids, unless this id exists. */
const pressableStyle = {
  name: 'carrel:pressable-style',
  transformIndexHtml: () => [{ tag: 'meta', attrs: { id: 'react-aria-pressable-style' } }],
};

/** Builds an app's service worker, and tells it the names of this build's files. */
function serviceWorker(root, base) {
  return {
    name: 'carrel:service-worker',
    apply: 'build',
    enforce: 'post',
    buildStart() {
      const id = join(root, 'src/service-worker/service-worker.ts');
      this.emitFile({ type: 'chunk', id, fileName: 'service-worker.js' });
    },
    generateBundle(_options, bundle) {
      const files = Object.keys(bundle)
        .filter((name) => name.startsWith('assets/'))
        .map((name) => `${base}${name}`)
        .sort();
      const version = createHash('sha256').update(files.join()).digest('hex').slice(0, 12);
      const chunk = bundle['service-worker.js'];
      chunk.code = `const BUILD = ${JSON.stringify({ version, files })};\n${chunk.code}`;
    },
  };
}

/** The Vite settings that the kiosk and the staff app share. */
export function appConfig({ root, base = '/', port, plugins = [] }) {
  const catalogs = readdirSync(join(root, 'src/languages'));
  const languages = ['en', ...catalogs.map((file) => basename(file, '.json'))];
  return {
    base,
    plugins: [
      react(),
      { ...locales.vite({ locales: languages }), enforce: 'pre' },
      pressableStyle,
      serviceWorker(root, base),
      ...plugins,
    ],
    build: {
      target: OLDEST_BROWSERS,
      // The content policy allows no fonts or scripts in data: addresses.
      assetsInlineLimit: 0,
      reportCompressedSize: false,
    },
    worker: { format: 'es' },
    server: {
      port,
      proxy: {
        '/trpc': { target: SERVER, ws: true },
        '/images': SERVER,
        '/files': SERVER,
        '/connect.json': SERVER,
      },
    },
  };
}
