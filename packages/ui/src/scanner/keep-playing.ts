/**
 * Plays a camera's video until the signal ends it. An iPhone or iPad pauses it for the lock screen,
 * a call or another app, and it has no controls to start it again with.
 */
export function keepPlaying(video: HTMLVideoElement, signal: AbortSignal): void {
  function play(): void {
    if (document.hidden || video.ended) return;
    // It is refused when the screen is left before it has started.
    video.play().catch(() => undefined);
  }
  video.addEventListener('pause', play, { signal });
  document.addEventListener('visibilitychange', play, { signal });
  play();
}
