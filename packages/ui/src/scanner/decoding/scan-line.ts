import type { Region } from './locate';
import type { Picture } from './picture';

/** Samples to a pixel: edges fall between pixels, and small labels are read by those fractions. */
export const SAMPLES_PER_PIXEL = 2;

/** How far past the stripes a line runs, to take in the white margins. */
const OVERRUN = 0.25;
const OVERRUN_PIXELS = 20;

function contains({ width, height }: Picture, x: number, y: number): boolean {
  return x >= 0 && y >= 0 && x < width - 1 && y < height - 1;
}

/** The brightness at a point between pixels, which must lie inside the picture. */
function brightnessAt({ width, pixels }: Picture, x: number, y: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const index = row * width + column;
  const right = x - column;
  const above = (pixels[index] ?? 0) * (1 - right) + (pixels[index + 1] ?? 0) * right;
  const below =
    (pixels[index + width] ?? 0) * (1 - right) + (pixels[index + width + 1] ?? 0) * right;
  return above + (below - above) * (y - row);
}

/**
 * The brightness across a region's bars, averaged along them to cancel noise. It stops at the
 * picture's edge.
 *
 * @param height From 0 at the top of the bars to 1 at their foot.
 */
export function scanLine(picture: Picture, region: Region, height: number): Float32Array {
  const [cos, sin] = [Math.cos(region.angle), Math.sin(region.angle)];
  const [top, foot] = region.along;
  const [from, to] = region.across;
  const middle = top + (foot - top) * height;
  const reach = Math.min(4, Math.max(1, Math.round((foot - top) / 20)));
  const overrun = (to - from) * OVERRUN + OVERRUN_PIXELS;

  const line = new Float32Array(Math.ceil((to - from + 2 * overrun) * SAMPLES_PER_PIXEL));
  let length = 0;
  for (let index = 0; index < line.length; index += 1) {
    const across = from - overrun + index / SAMPLES_PER_PIXEL;
    let sum = 0;
    let count = 0;
    for (let step = -reach; step <= reach; step += 1) {
      const x = across * cos - (middle + step) * sin;
      const y = across * sin + (middle + step) * cos;
      if (!contains(picture, x, y)) continue;
      sum += brightnessAt(picture, x, y);
      count += 1;
    }
    if (count === 0) continue;
    line[length] = sum / count;
    length += 1;
  }
  return line.subarray(0, length);
}

/** The value between two samples. Past an end, it is that end's. */
export function valueAt(line: Float32Array, place: number): number {
  const inside = Math.max(0, Math.min(line.length - 1.001, place));
  const index = Math.floor(inside);
  const before = line[index] ?? 0;
  return before + ((line[index + 1] ?? 0) - before) * (inside - index);
}

/** Half of a bell curve, from its middle outwards, scaled so that the whole adds up to 1. */
export function bell(spread: number): Float64Array {
  const weights = new Float64Array(Math.ceil(2.7 * spread) + 1);
  let total = -1;
  for (let step = 0; step < weights.length; step += 1) {
    weights[step] = Math.exp(-0.5 * (step / spread) ** 2);
    total += 2 * (weights[step] ?? 0);
  }
  return weights.map((weight) => weight / total);
}

/** One sample of a line blurred by a `bell`. */
export function blurredAt(line: Float32Array, index: number, weights: Float64Array): number {
  const last = line.length - 1;
  let sum = (weights[0] ?? 0) * (line[index] ?? 0);
  for (let step = 1; step < weights.length; step += 1) {
    const before = line[index > step ? index - step : 0] ?? 0;
    const after = line[index + step < last ? index + step : last] ?? 0;
    sum += (weights[step] ?? 0) * (before + after);
  }
  return sum;
}

/** A Gaussian blur, whose spread is in samples. */
export function blur(line: Float32Array, spread: number): Float32Array {
  const weights = bell(spread);
  const blurred = new Float32Array(line.length);
  for (let index = 0; index < line.length; index += 1)
    blurred[index] = blurredAt(line, index, weights);
  return blurred;
}

/** Brings back narrow bars that a lens spread over about `pixels`. */
export function sharpen(line: Float32Array, pixels: number, amount: number): Float32Array {
  const fine = blur(line, Math.max(0.35, pixels / 3) * SAMPLES_PER_PIXEL);
  const coarse = blur(fine, 0.9 * pixels * SAMPLES_PER_PIXEL);
  return fine.map((value, index) => value + amount * (value - (coarse[index] ?? 0)));
}

/** How much brighter the spaces are than the bars, in the middle of the line. */
export function contrastOf(line: Float32Array): number {
  const middle = new Float32Array(64).map((_, index) =>
    valueAt(line, line.length * (0.25 + index / 128)),
  );
  middle.sort();
  return (middle[60] ?? 0) - (middle[3] ?? 0);
}
