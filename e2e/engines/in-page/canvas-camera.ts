declare global {
  interface Window {
    /** What is held up to the canvas camera: a character for each bar width, `1` for black. */
    barsInView: string;
  }
}

/**
 * Makes the page's camera a canvas, since neither engine's own fake camera can show a label. The
 * video element, the worker, the decoders and each frame grab that works are the real ones.
 */
export function plugInCanvasCamera(): void {
  const canvas = Object.assign(document.createElement('canvas'), { width: 640, height: 480 });
  const pen = canvas.getContext('2d')!;
  window.barsInView = '';

  /** A label held a little crooked. */
  function draw(): void {
    const bars = window.barsInView;
    const barWidth = Math.min(3, (canvas.width * 0.85) / bars.length);
    pen.resetTransform();
    pen.fillStyle = '#787878';
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.translate(canvas.width / 2, canvas.height / 2);
    pen.rotate(0.06);
    pen.scale(barWidth, 1);
    pen.translate(-bars.length / 2, 0);
    pen.fillStyle = '#e1e1e1';
    pen.fillRect(0, -85, bars.length, 170);
    pen.fillStyle = '#232323';
    for (const bar of bars.matchAll(/1+/g)) pen.fillRect(bar.index, -55, bar[0].length, 110);
  }
  setInterval(draw, 200);

  // WebKitGTK gives a blank for a frame that takes it over 200 ms to fetch from OpenGL. With no
  // graphics card, on a slow machine, that is every frame.
  const grab = window.createImageBitmap.bind(window);
  const probe = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  window.createImageBitmap = async (source: ImageBitmapSource) => {
    const frame = await grab(source);
    probe.clearRect(0, 0, 1, 1);
    probe.drawImage(frame, 0, 0);
    const [, , , opacity] = probe.getImageData(0, 0, 1, 1).data;
    return opacity === 0 ? grab(canvas) : frame;
  };

  MediaDevices.prototype.getUserMedia = async () => canvas.captureStream();

  // The app may have opened the engine's own camera already, and keeps that stream.
  const video = document.querySelector('video');
  if (!(video?.srcObject instanceof MediaStream)) return;
  const stream = video.srcObject;
  const [ownCamera] = stream.getTracks();
  stream.addTrack(canvas.captureStream().getTracks()[0]!);
  stream.removeTrack(ownCamera!);
  ownCamera!.stop();
  video.srcObject = stream;
  // It is refused when the screen is left before it has started.
  video.play().catch(() => undefined);
}
