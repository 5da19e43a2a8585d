import { useEffect, useState } from 'react';
import { FrameAgreement } from './agreement';
import { warmUpDecoder } from './decoder';

export type CameraProblem = 'insecure' | 'missing' | 'refused' | 'failed';

export interface Camera {
  stream?: MediaStream;
  /** Lasts as long as the stream, so a label held up across two screens is scanned once. */
  agreement?: FrameAgreement;
  problem?: CameraProblem;
  /** Present when the device has another camera. The choice is remembered. */
  switchCamera?: () => void;
  retry: () => void;
}

const CHOICE_KEY = 'carrel.camera';

function problemOf(error: unknown): CameraProblem {
  if (!window.isSecureContext) return 'insecure';
  const name = error instanceof Error ? error.name : '';
  if (name === 'NotAllowedError' || name === 'SecurityError') return 'refused';
  return name === 'NotFoundError' ? 'missing' : 'failed';
}

async function openCamera(facingMode: string): Promise<MediaStream> {
  const size = { width: { ideal: 1280 }, height: { ideal: 720 } };
  const open = (choice: MediaTrackConstraints): Promise<MediaStream> =>
    navigator.mediaDevices.getUserMedia({ video: { ...size, ...choice } });
  const chosen = localStorage.getItem(CHOICE_KEY);
  if (!chosen) return open({ facingMode });
  return open({ deviceId: { exact: chosen } }).catch(() => open({ facingMode }));
}

async function nextCameraId(stream: MediaStream): Promise<string | undefined> {
  const devices = await navigator.mediaDevices.enumerateDevices();
  const ids = devices.filter(({ kind }) => kind === 'videoinput').map(({ deviceId }) => deviceId);
  const current = ids.indexOf(stream.getVideoTracks()[0]?.getSettings().deviceId ?? '');
  return ids.length > 1 ? ids[(current + 1) % ids.length] : undefined;
}

function close(stream?: MediaStream): void {
  for (const track of stream?.getTracks() ?? []) track.stop();
}

/** Keeps a camera open while `isOn`. `facing` says which to try before anyone has chosen. */
export function useCamera(isOn: boolean, facing: 'user' | 'environment' = 'environment'): Camera {
  const [state, setState] = useState<Omit<Camera, 'retry'>>({});
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    if (!isOn) return;
    let stream: MediaStream | undefined;
    let isWanted = true;
    const reopen = (): void => setAttempt(attempt + 1);
    // An iPad freezes the camera of an app in the background, without ending its track.
    const reopenIfVisible = (): void => void (document.visibilityState === 'visible' && reopen());
    // Not before the browser has answered: its own question about the camera can hide the page.
    const watchVisibility = (): void =>
      document.addEventListener('visibilitychange', reopenIfVisible);

    async function start(): Promise<void> {
      stream = await openCamera(facing);
      const nextId = await nextCameraId(stream);
      if (!isWanted) return close(stream);
      warmUpDecoder();
      watchVisibility();
      stream.getVideoTracks()[0]?.addEventListener('ended', reopen);
      function switchCamera(): void {
        localStorage.setItem(CHOICE_KEY, nextId ?? '');
        reopen();
      }
      setState({ stream, agreement: new FrameAgreement(), ...(nextId && { switchCamera }) });
    }
    start().catch((error: unknown) => {
      if (!isWanted) return;
      setState({ problem: problemOf(error) });
      watchVisibility();
      // A camera that is plugged in later starts by itself.
      navigator.mediaDevices?.addEventListener('devicechange', reopen);
    });

    return () => {
      isWanted = false;
      navigator.mediaDevices?.removeEventListener('devicechange', reopen);
      document.removeEventListener('visibilitychange', reopenIfVisible);
      close(stream);
      setState({});
    };
  }, [isOn, facing, attempt]);

  return { ...state, retry: () => setAttempt(attempt + 1) };
}
