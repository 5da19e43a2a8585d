import { toPixels, type Picture, type Pixels } from '../decoding/picture';
import type { Modules } from './symbols';

export type Random = () => number;

/** Mulberry32. */
export function seeded(seed: number): Random {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

export interface Shot {
  /** Pixels to a module. */
  scale?: number;
  /** The lens's spread, in modules. */
  blur?: number;
  /** Levels of brightness, either way. */
  grain?: number;
  paper?: number;
  ink?: number;
  isUpsideDown?: boolean;
  /** The share of the label that is in the picture. */
  inView?: number;
  random?: Random;
}

const MARGIN = 11;
const BAR_HEIGHT = 16;

/** How dark each pixel is, from 0 to 1. A logistic curve stands in for the lens's. */
function exposed(row: string, width: number, scale: number, blur: number): Float32Array {
  const darkness = new Float32Array(width);
  const softness = (blur * scale) / 1.7;
  for (const { 0: bar, index } of row.matchAll(/1+/g)) {
    const [from, to] = [(MARGIN + index) * scale, (MARGIN + index + bar.length) * scale];
    for (let x = Math.floor(from - 6 * softness); x < Math.min(width, to + 6 * softness); x += 1) {
      darkness[x] +=
        1 / (1 + Math.exp((from - x) / softness)) - 1 / (1 + Math.exp((to - x) / softness));
    }
  }
  return darkness;
}

/** A label as a camera would see it, cropped close so that thousands can be read in seconds. */
export function photograph(modules: Modules, shot: Shot = {}): Picture {
  const { scale = 2.3, blur = 0.25, grain = 4, paper = 220, ink = 40, inView = 1 } = shot;
  const { random = seeded(1) } = shot;
  const width = Math.round((modules[0].length + 2 * MARGIN) * scale * inView);
  const rows = modules.map((row) => exposed(row, width, scale, blur));
  const height = rows.length === 1 ? BAR_HEIGHT : Math.round((rows.length + 8) * scale);
  const pixels = new Uint8Array(width * height);
  for (let y = 0; y < height; y += 1) {
    const row = rows[rows.length === 1 ? 0 : Math.floor(y / scale) - 4];
    for (let x = 0; x < width; x += 1) {
      const darkness = row ? row[x] : 0;
      pixels[y * width + x] = paper - (paper - ink) * darkness + grain * (2 * random() - 1);
    }
  }
  return { width, height, pixels: shot.isUpsideDown ? pixels.reverse() : pixels };
}

/** One frame with the pictures one above another, on white. */
export function frameOf(...pictures: Picture[]): Pixels {
  const width = Math.max(...pictures.map((picture) => picture.width));
  const height = pictures.reduce((sum, picture) => sum + picture.height, 0);
  const pixels = new Uint8Array(width * height).fill(220);
  let top = 0;
  for (const picture of pictures) {
    for (let y = 0; y < picture.height; y += 1) {
      pixels.set(
        picture.pixels.subarray(y * picture.width, (y + 1) * picture.width),
        (top + y) * width,
      );
    }
    top += picture.height;
  }
  return toPixels({ width, height, pixels });
}
