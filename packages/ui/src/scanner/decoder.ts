import type { BarcodeKind } from '@carrel/domain';
import type { Answer, Job } from './decoding/barcode.worker';
import type { Read } from './decoding/read';

let worker: Worker | undefined;

function discardWorker(): void {
  worker?.terminate();
  worker = undefined;
}

/** Fetches and starts the decoders, so that the first frame does not wait for them. */
export function warmUpDecoder(): Worker {
  if (!worker) {
    worker = new Worker(new URL('./decoding/barcode.worker.ts', import.meta.url), {
      type: 'module',
    });
    worker.addEventListener('error', discardWorker);
  }
  return worker;
}

/** Reads every barcode in a frame, off the UI thread. The frame is used up. */
export function decode(frame: ImageBitmap, kinds?: readonly BarcodeKind[]): Promise<Read[]> {
  const decoder = warmUpDecoder();
  const { port1, port2 } = new MessageChannel();
  return new Promise<Read[]>((resolve, reject) => {
    const onError = (): void => reject(new Error('The barcode decoder could not be loaded.'));
    decoder.addEventListener('error', onError);
    port1.onmessage = ({ data }: MessageEvent<Answer>) => {
      decoder.removeEventListener('error', onError);
      if ('reads' in data) return resolve(data.reads);
      discardWorker();
      reject(new Error(data.error));
    };
    decoder.postMessage({ frame, kinds } satisfies Job, [frame, port2]);
  }).finally(() => port1.close());
}
