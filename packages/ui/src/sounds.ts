export type Sound = 'success' | 'attention' | 'refusal';

/** Pitches in hertz: rising for yes, falling for no, so they differ without being learnt. */
const TUNES: Record<Sound, number[]> = {
  success: [784, 1175],
  attention: [659, 659, 880],
  refusal: [311, 233],
};
const NOTE_SECONDS = 0.13;

let audio: AudioContext | undefined;

export function playSound(sound: Sound): void {
  audio ??= new AudioContext();
  // After a call or the lock screen, Safari's state is "interrupted" and not "suspended".
  if (audio.state !== 'running') {
    // Until someone has touched the page, notes would pile up and sound together later.
    if (!navigator.userActivation?.hasBeenActive) return;
    void audio.resume();
  }
  for (const [index, frequency] of TUNES[sound].entries()) {
    const start = audio.currentTime + index * NOTE_SECONDS;
    const end = start + NOTE_SECONDS * 2.5;
    const note = new OscillatorNode(audio, { type: 'triangle', frequency });
    const volume = new GainNode(audio, { gain: 0 });
    volume.gain.setValueAtTime(0, start);
    volume.gain.linearRampToValueAtTime(0.3, start + 0.01);
    volume.gain.exponentialRampToValueAtTime(0.001, end);
    note.connect(volume).connect(audio.destination);
    note.start(start);
    note.stop(end);
  }
}
