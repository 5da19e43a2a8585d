import type { BarcodeKind } from '@carrel/domain';
import type { FrameAgreement } from './agreement';
import { decode } from './decoder';

/** With nothing in view, frames are read no more often than this, to keep a tablet cool. */
const RESTING_INTERVAL_MS = 70;
const LONGEST_WAIT_MS = 500;

/** Answers whether there is a new one. A browser can fail to announce it, so the wait has an end. */
function nextFrame(video: HTMLVideoElement): Promise<boolean> {
  const { currentTime } = video;
  return new Promise((resolve) => {
    const request: number | undefined = video.requestVideoFrameCallback?.(() => {
      clearTimeout(timer);
      resolve(true);
    });
    const timer = setTimeout(
      () => {
        if (request !== undefined) video.cancelVideoFrameCallback(request);
        resolve(!document.hidden && video.currentTime !== currentTime);
      },
      request === undefined ? RESTING_INTERVAL_MS : LONGEST_WAIT_MS,
    );
  });
}

interface Watch {
  video: HTMLVideoElement;
  agreement: FrameAgreement;
  signal: AbortSignal;
  accepts: (text: string) => boolean;
  kinds: () => readonly BarcodeKind[] | undefined;
  onScan: (text: string) => void;
}

/** Reads the video's frames, one at a time, until the signal ends it. */
export async function watchVideo(watch: Watch): Promise<void> {
  const { video, agreement, signal, kinds, accepts, onScan } = watch;
  while (!signal.aborted) {
    if (!(await nextFrame(video))) continue;
    const startedAt = performance.now();
    // A video that is starting or stopping has no frame to give.
    const frame = await createImageBitmap(video).catch(() => undefined);
    if (!frame) continue;
    const reads = await decode(frame, kinds());
    if (signal.aborted) return;

    const wanted = reads.filter(({ text }) => accepts(text) || agreement.isInView(text));
    for (const text of agreement.see(wanted, startedAt)) onScan(text);
    const rest = startedAt + RESTING_INTERVAL_MS - performance.now();
    if (wanted.length === 0) await new Promise((resolve) => setTimeout(resolve, rest));
  }
}
