import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { loadFrameReader, type FrameReader } from '../decoding/read-frame';

/** What the worker runs, in Node. Test files share their globals, so Quagga2's `window` is removed. */
export async function loadReader(): Promise<FrameReader> {
  const wasm = createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm');
  const reader = await loadFrameReader(new Uint8Array(readFileSync(wasm)).buffer);
  Reflect.deleteProperty(globalThis, 'window');
  return reader;
}
