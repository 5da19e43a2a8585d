import type { Edges } from './edges';

/** Stripes with a clear margin at both ends, which may be one whole barcode. */
export interface Stretch {
  /** Bar, space, bar and so on, ending with a bar. */
  widths: number[];
  from: number;
  to: number;
  /** The narrower margin that is in view, as a multiple of the widest space inside. */
  margin: number;
}

/** The shortest barcode that is read has so many bars and spaces. */
export const MIN_STRIPES = 25;
const MIN_MARGIN = 1.2;

/**
 * Only these are shown to the libraries, which would otherwise find one kind of barcode in a part
 * of another.
 */
export function stretchesOf(edges: Edges): Stretch[] {
  const widths = edges.slice(1).map((edge, index) => edge - (edges[index] ?? 0));
  const last = widths.length - 1;
  const stretches: Stretch[] = [];
  for (let left = 0; left < last; left += 2) {
    const before = widths[left] ?? 0;
    let widest = 0;
    for (let right = left + 2; right <= last; right += 2) {
      // A margin that runs out of the picture may be as wide as any.
      if (left > 0 && before < MIN_MARGIN * widest) break;
      const after = widths[right] ?? 0;
      const isClosed = right === last || after >= MIN_MARGIN * widest;
      if (isClosed && right - left > MIN_STRIPES) {
        stretches.push({
          widths: widths.slice(left + 1, right),
          from: edges[left + 1] ?? 0,
          to: edges[right] ?? 0,
          margin: Math.min(before, after) / widest,
        });
      }
      widest = Math.max(widest, after);
    }
  }
  return stretches;
}

const PIXELS_PER_STRIPE = 7;
const MARGIN_PIXELS = 10 * PIXELS_PER_STRIPE;

/** The narrow bar's and space's widths, where `rank` says how far from the narrowest they are. */
function narrowOf(widths: number[], rank: (count: number) => number): [number, number] {
  const [bar = 0, space = 0] = [0, 1].map((colour) => {
    const alike = widths.filter((_, index) => index % 2 === colour).sort((a, b) => a - b);
    return alike[rank(alike.length)];
  });
  return [bar, space];
}

/**
 * How much wider the bars may be than they should, from spreading ink or glowing paper, likeliest
 * first. A run of zeros has so few narrow stripes that the usual measure takes a wide one for them.
 */
export function growthsOf({ widths }: Stretch): number[] {
  const [bar, space] = narrowOf(widths, (count) => Math.floor(count / 5));
  const [leastBar, leastSpace] = narrowOf(widths, () => 1);
  const [usual, byLeast] = [(bar - space) / 2, (leastBar - leastSpace) / 2];
  const differs = Math.abs(usual - byLeast) > (leastBar + leastSpace) / 8;
  return differs ? [usual, byLeast] : [usual];
}

/** The stretch alone between wide margins, as 1 for bar and 0 for space. */
export function drawBars({ widths, from, to }: Stretch, growth: number): number[] {
  const length = widths.length * PIXELS_PER_STRIPE;
  const bars = new Array<number>(length + 2 * MARGIN_PIXELS).fill(0);
  let place = MARGIN_PIXELS;
  for (const [index, width] of widths.entries()) {
    const isBar = index % 2 === 0;
    const end = place + ((isBar ? width - growth : width + growth) * length) / (to - from);
    if (isBar) bars.fill(1, Math.round(place), Math.round(end));
    place = end;
  }
  return bars;
}
