import type { BarcodeKind } from '@carrel/domain';
import wasmUrl from 'zxing-wasm/reader/zxing_reader.wasm?url';
import type { Read } from './read';
import { loadFrameReader } from './read-frame';

export type Job = { frame: ImageBitmap; kinds?: readonly BarcodeKind[] };
export type Answer = { reads: Read[] } | { error: string };

/** Larger frames are scaled down: they cost more and read no better. */
const MAX_SIDE = 1600;

const frameReader = loadFrameReader(wasmUrl);
const canvas = new OffscreenCanvas(1, 1);

function pixelsOf(frame: ImageBitmap): ImageData {
  const scale = Math.min(1, MAX_SIDE / Math.max(frame.width, frame.height));
  canvas.width = Math.ceil(frame.width * scale);
  canvas.height = Math.ceil(frame.height * scale);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser cannot draw in a worker.');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(frame, 0, 0, canvas.width, canvas.height);
  return context.getImageData(0, 0, canvas.width, canvas.height);
}

async function answer({ frame, kinds }: Job): Promise<Answer> {
  try {
    const readFrame = await frameReader;
    return { reads: await readFrame(pixelsOf(frame), kinds) };
  } catch (error) {
    return { error: String(error) };
  } finally {
    frame.close();
  }
}

self.addEventListener('message', async ({ data, ports }: MessageEvent<Job>) => {
  ports[0]?.postMessage(await answer(data));
});
