import { edgesOf, type Edges } from './edges';
import { MODULES } from './ean-trellis';
import { contrastOf, SAMPLES_PER_PIXEL, sharpen, valueAt } from './scan-line';
import { stretchesOf } from './stretches';

export interface Ends {
  from: number;
  to: number;
}

/** How many of an EAN's 59 stripes blur may leave, or grain may make. */
export const FEWEST_STRIPES = 13;
const MOST_STRIPES = 65;

/** Under heavy blur a margin is no wider than a space, but it alone is still as white as the paper. */
function betweenBrightest(line: Float32Array, edges: Edges): Ends | undefined {
  const peaks = edges.flatMap((edge, index) => {
    if (index % 2 === 1) return [];
    const space = line.subarray(edge, (edges[index + 1] ?? 0) + 1);
    const value = Math.max(...space);
    return { place: Math.floor(edge) + space.indexOf(value), value };
  });
  let best: Ends | undefined;
  let bestClearance = 0.03 * contrastOf(line);
  for (const [first, left] of peaks.entries()) {
    for (let count = FEWEST_STRIPES; count <= MOST_STRIPES; count += 2) {
      const last = first + (count + 1) / 2;
      const right = peaks[last];
      if (!right) break;
      const slope = (right.value - left.value) / (right.place - left.place);
      const paperAt = (place: number): number => left.value + slope * (place - left.place);
      let clearance = Infinity;
      for (let inside = first + 1; inside < last && clearance > bestClearance; inside += 1) {
        const { place, value } = peaks[inside] ?? left;
        clearance = Math.min(clearance, paperAt(place) - value);
      }
      if (!(clearance > bestClearance)) continue;
      bestClearance = clearance;
      best = inkBetween(line, left.place, right.place, paperAt);
    }
  }
  return best;
}

/** The guard bars are narrow, so a blurred barcode begins where the line is half as dark as its mean. */
function inkBetween(
  line: Float32Array,
  left: number,
  right: number,
  paperAt: (place: number) => number,
): Ends {
  const depths = Array.from(
    { length: right - left },
    (_, step) => paperAt(left + step) - valueAt(line, left + step),
  );
  const mean = depths.reduce((sum, depth) => sum + depth, 0) / depths.length;
  const isInk = (depth: number): boolean => depth > mean / 2;
  return { from: left + depths.findIndex(isInk), to: left + depths.findLastIndex(isInk) };
}

/** Clear paper for some modules beyond both ends. */
function looksLikeEan(line: Float32Array, { from, to }: Ends): boolean {
  const moduleWidth = (to - from) / MODULES;
  if (moduleWidth < SAMPLES_PER_PIXEL) return false;
  const over = (first: number, count: number): number[] =>
    Array.from({ length: count }, (_, step) => valueAt(line, from + (first + step) * moduleWidth));
  return [
    [over(-5, 3), over(0, 21)],
    [over(MODULES + 3, 3), over(MODULES - 21, 21)],
  ].every(([margin = [], bars = []]) => {
    const paper = Math.max(...margin);
    const depth = paper - bars.reduce((sum, value) => sum + value) / bars.length;
    return paper - Math.min(...margin) < 0.5 * depth;
  });
}

/** Where on a line a blurred EAN-13 may lie: between its brightest spaces, or its widest. */
export function eanEnds(line: Float32Array): Ends[] {
  const edges = edgesOf(sharpen(line, 1.5, 2), 0.08);
  const [widest] = stretchesOf(edges)
    .filter(({ widths, margin }) => widths.length <= MOST_STRIPES && margin > 1)
    .sort((a, b) => b.margin - a.margin);
  const found = [betweenBrightest(line, edges) ?? [], widest ?? []]
    .flat()
    .filter((ends) => looksLikeEan(line, ends));
  const [first, second] = found;
  return first && second && areAlike(first, second, 0.02) ? [first] : found;
}

/** @param share How far apart the ends may be in all, as a share of the length. */
export function areAlike(one: Ends, other: Ends, share: number): boolean {
  return (
    Math.abs(one.from - other.from) + Math.abs(one.to - other.to) < share * (one.to - one.from)
  );
}
