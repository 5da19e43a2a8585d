import locales from '@react-aria/optimize-locales-plugin';
import react from '@vitejs/plugin-react';

const SERVER = 'http://127.0.0.1:4000';

/** React Aria adds a style element, which the content policy forbids, unless this id exists. */
const pressableStyle = {
  name: 'carrel:pressable-style',
  transformIndexHtml: () => [{ tag: 'meta', attrs: { id: 'react-aria-pressable-style' } }],
};

/** The Vite settings that the kiosk and the staff app share. */
export function appConfig({ base = '/', port, languages = ['en'], plugins = [] }) {
  return {
    base,
    plugins: [
      react(),
      { ...locales.vite({ locales: languages }), enforce: 'pre' },
      pressableStyle,
      ...plugins,
    ],
    // The content policy allows no fonts or scripts in data: addresses.
    build: { assetsInlineLimit: 0, reportCompressedSize: false },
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
