import type { BarcodeKind } from '@carrel/domain';
import { CameraOff, SwitchCamera } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactElement } from 'react';
import { Button } from '../components/button';
import { EmptyState } from '../components/feedback';
import { keepPlaying } from './keep-playing';
import { useCamera, type Camera, type CameraProblem } from './use-camera';
import { watchVideo } from './watch-video';

export type CameraWords = Record<CameraProblem | 'off' | 'view' | 'switch' | 'retry', string>;

interface ViewfinderProps {
  camera: Camera;
  /** The library's setting. A kiosk that remembers older settings has none, and reads every kind. */
  kinds: readonly BarcodeKind[] | undefined;
  onScan: (text: string) => void;
  /** A label that it turns down is left for a later screen to scan. */
  accepts?: (text: string) => boolean;
  words: CameraWords;
}

/** Shows what the camera sees and scans it, or says why it cannot. */
export function Viewfinder(props: ViewfinderProps): ReactElement {
  const { camera, kinds, onScan, accepts, words } = props;
  const { stream, agreement } = camera;
  const videoRef = useRef<HTMLVideoElement>(null);
  const [scans, setScans] = useState(0);
  const [failedStream, setFailedStream] = useState<MediaStream>();
  const report = useEffectEvent((text: string) => {
    setScans((count) => count + 1);
    onScan(text);
  });
  const isWanted = useEffectEvent((text: string) => accepts?.(text) ?? true);
  const currentKinds = useEffectEvent(() => kinds);

  useEffect(() => {
    const video = videoRef.current;
    if (!video || !stream || !agreement) return;
    const watching = new AbortController();
    video.srcObject = stream;
    keepPlaying(video, watching.signal);
    watchVideo({
      video,
      agreement,
      signal: watching.signal,
      accepts: (text) => isWanted(text),
      kinds: () => currentKinds(),
      onScan: (text) => report(text),
    }).catch(() => setFailedStream(stream));
    return () => {
      watching.abort();
      video.srcObject = null;
    };
  }, [stream, agreement]);

  const problem = stream && stream === failedStream ? 'failed' : camera.problem;
  if (problem) {
    return (
      <div className="ui-viewfinder" data-problem={problem}>
        <EmptyState icon={CameraOff} title={words.off}>
          <p>{words[problem]}</p>
          {(problem === 'refused' || problem === 'failed') && (
            <Button size="small" onPress={camera.retry}>
              {words.retry}
            </Button>
          )}
        </EmptyState>
      </div>
    );
  }

  const facesAway = stream?.getVideoTracks()[0]?.getSettings().facingMode === 'environment';
  return (
    <div className="ui-viewfinder">
      <video
        ref={videoRef}
        aria-label={words.view}
        data-mirrored={!facesAway}

        muted
        playsInline
        disablePictureInPicture
      />
      <div key={scans} className="ui-viewfinder__frame" data-read={scans > 0} />
      {camera.switchCamera && (
        <Button icon={SwitchCamera} aria-label={words.switch} onPress={camera.switchCamera} />
      )}
    </div>
  );
}

/** A viewfinder with a camera of its own, open for as long as it is rendered. */
export function CameraScanner(props: Omit<ViewfinderProps, 'camera'>): ReactElement {
  return <Viewfinder camera={useCamera(true)} {...props} />;
}
