import { contrastOf } from './scan-line';

/**
 * Where a line's stripes begin and end, in samples. The first stripe is a space and so is the last,
 * though either may have no width.
 */
export type Edges = number[];

/** Where the line turns from darkening to brightening and back, by more than `step`. A peak is first. */
function turningPoints(line: Float32Array, step: number): number[] {
  const points: number[] = [];
  let extreme = 0;
  let direction = 1;
  for (let index = 1; index < line.length; index += 1) {
    const change = ((line[index] ?? 0) - (line[extreme] ?? 0)) * direction;
    if (change > 0) extreme = index;
    else if (change < -step) {
      points.push(extreme);
      extreme = index;
      direction = -direction;
    }
  }
  points.push(extreme);
  const startsDark = (line[points[0] ?? 0] ?? 0) - (line[0] ?? 0) > step;
  return startsDark ? [0, 0, ...points] : points;
}

function cut(line: Float32Array, points: number[], greyAt: (turn: number) => number): Edges {
  const edges = points[1] === 0 ? [0, 0] : [0];
  for (let turn = 1; turn < points.length; turn += 1) {
    const isDarkening = turn % 2 === 1;
    const isInBar = edges.length % 2 === 0;
    if (isDarkening === isInBar) continue;
    const grey = greyAt(turn);
    for (let index = points[turn - 1] ?? 0; index < (points[turn] ?? 0); index += 1) {
      const before = line[index] ?? 0;
      const after = line[index + 1] ?? 0;
      if (after < grey !== isDarkening) continue;
      const share = (before - grey) / (before - after);
      edges.push(index + Math.max(0, Math.min(1, share || 0)));
      break;
    }
  }
  if (edges.length % 2 === 0) edges.push(line.length);
  return [...edges, line.length];
}

/**
 * Each edge lies halfway between the darkest and the brightest point beside it, so shadow and
 * glare move no edge.
 *
 * @param faintest The weakest stripe that counts, as a share of the label's contrast.
 */
export function edgesOf(line: Float32Array, faintest: number): Edges {
  const points = turningPoints(line, Math.max(3, contrastOf(line) * faintest));
  const valueOf = (turn: number): number => line[points[turn] ?? 0] ?? 0;
  return cut(line, points, (turn) => (valueOf(turn - 1) + valueOf(turn)) / 2);
}

/**
 * Cuts at the middle grey of the stripes nearby. Blur makes narrow and wide bars look alike at
 * their edges, but not in depth.
 */
export function edgesByDepth(line: Float32Array): Edges {
  const points = turningPoints(line, Math.max(3, contrastOf(line) * 0.15));
  const values = points.map((index) => line[index] ?? 0);
  return cut(line, points, (turn) => {
    const nearby = values.slice(Math.max(0, turn - 5), turn + 5);
    return (Math.min(...nearby) + Math.max(...nearby)) / 2;
  });
}
