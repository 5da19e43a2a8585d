import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { appConfig } from '@carrel/ui/vite';

const source = join(import.meta.dirname, 'src');

/** Builds the service worker, and tells it the names of this build's files. */
const serviceWorker = {
  name: 'carrel:service-worker',
  apply: 'build',
  enforce: 'post',
  buildStart() {
    const id = join(source, 'service-worker/service-worker.ts');
    this.emitFile({ type: 'chunk', id, fileName: 'service-worker.js' });
  },
  generateBundle(_options, bundle) {
    const files = Object.keys(bundle)
      .filter((name) => name.startsWith('assets/'))
      .map((name) => `/${name}`)
      .sort();
    const version = createHash('sha256').update(files.join()).digest('hex').slice(0, 12);
    const chunk = bundle['service-worker.js'];
    chunk.code = `const BUILD = ${JSON.stringify({ version, files })};\n${chunk.code}`;
  },
};

export default appConfig({ root: import.meta.dirname, port: 4001, plugins: [serviceWorker] });
