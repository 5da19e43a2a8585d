import { bell, blur, blurredAt, contrastOf, valueAt } from './scan-line';

/** The line is resampled so that the blur to undo always spreads over this many samples. */
const SPREAD = 1.6;
const ROUNDS = 40;
const BLURRED_TWICE = bell(SPREAD * Math.SQRT2);
/** Paper and ink are measured over so many samples at a time, since light changes along a label. */
const BLOCK = 24;

/** How far a line's edges are blurred, in samples, going by its steepest ones. */
export function spreadOf(line: Float32Array): number {
  const middle = line.subarray(line.length * 0.2, line.length * 0.8);
  const slopes = middle.map((value, index) => Math.abs((middle[index + 2] ?? value) - value) / 2);
  const steep = slopes.sort()[Math.floor(slopes.length * 0.97)] ?? 0;
  return contrastOf(line) / (Math.sqrt(2 * Math.PI) * Math.max(steep, 0.1));
}

function envelope(line: Float32Array, pick: (...values: number[]) => number): Float32Array {
  const blocks = new Float32Array(Math.ceil(line.length / BLOCK)).map((_, block) =>
    pick(...line.subarray(block * BLOCK, (block + 1) * BLOCK)),
  );
  const wide = blocks.map((_, block) =>
    pick(...blocks.subarray(Math.max(0, block - 2), block + 3)),
  );
  const smooth = blur(wide, 1);
  return line.map((_, index) => valueAt(smooth, index / BLOCK - 0.5));
}

/**
 * The sharp line that would blur into this one. Knowing that nothing is whiter than the paper or
 * blacker than the ink brings back bars that sharpening cannot.
 */
export function deblur(blurred: Float32Array, spread: number): Float32Array {
  const step = spread / SPREAD;
  const smooth = blur(blurred, Math.max(0.3, step / 3));
  const line = new Float32Array(Math.floor(blurred.length / step)).map((_, index) =>
    valueAt(smooth, index * step),
  );
  const paper = envelope(line, Math.max);
  const ink = envelope(line, Math.min);
  const target = blur(line, SPREAD);

  // Projected gradient descent, with Nesterov's momentum.
  const sharp = line.slice();
  const ahead = line.slice();
  const seen = line.slice();
  for (let round = 0; round < ROUNDS; round += 1) {
    for (let index = 0; index < line.length; index += 1)
      seen[index] = blurredAt(ahead, index, BLURRED_TWICE);
    const momentum = round / (round + 3);
    for (let index = 0; index < line.length; index += 1) {
      const moved = (ahead[index] ?? 0) + (target[index] ?? 0) - (seen[index] ?? 0);
      const next = Math.max(ink[index] ?? 0, Math.min(paper[index] ?? 0, moved));
      ahead[index] = next + momentum * (next - (sharp[index] ?? 0));
      sharp[index] = next;
    }
  }
  return sharp;
}
