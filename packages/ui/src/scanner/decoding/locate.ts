import type { Picture } from './picture';

/** A patch of parallel stripes. Distances are pixels from the picture's corner, turned by `angle`. */
export interface Region {
  /** The direction that crosses the bars, in radians. */
  angle: number;
  across: [from: number, to: number];
  along: [from: number, to: number];
}

/** A square of the picture, and how its brightness changes. */
interface Cell {
  column: number;
  row: number;
  /** The mean gradient, with its angle doubled so that a bar's two edges add up. */
  x: number;
  y: number;
  strength: number;
}

const CELLS_ACROSS = 44;
/** How much of a cell's change must run one way. Text and textures run every way. */
const MIN_COHERENCE = 0.7;
const MIN_STRENGTH = 12;
const MAX_TURN = Math.cos((2 * 14 * Math.PI) / 180);
const MIN_CELLS = 6;
const MAX_REGIONS = 4;

function measure(picture: Picture, column: number, row: number, size: number): Cell | undefined {
  const { width, height, pixels } = picture;
  const bottom = Math.min((row + 1) * size, height - 1);
  const right = Math.min((column + 1) * size, width - 1);
  const [left, top] = [Math.max(1, column * size), Math.max(1, row * size)];
  let [xx, yy, xy, count] = [0, 0, 0, 0];
  // Every third pixel, on the slant, so that no direction of bars falls between the samples.
  for (let y = top; y < bottom; y += 1) {
    for (let x = left + (y % 3); x < right; x += 3) {
      const at = y * width + x;
      // Scharr's weights give true angles even where a bar is one pixel wide.
      const falling = (pixels[at + width + 1] ?? 0) - (pixels[at - width - 1] ?? 0);
      const rising = (pixels[at - width + 1] ?? 0) - (pixels[at + width - 1] ?? 0);
      const dx = 10 * ((pixels[at + 1] ?? 0) - (pixels[at - 1] ?? 0)) + 3 * (falling + rising);
      const dy =
        10 * ((pixels[at + width] ?? 0) - (pixels[at - width] ?? 0)) + 3 * (falling - rising);
      xx += dx * dx;
      yy += dy * dy;
      xy += dx * dy;
      count += 256;
    }
  }
  const [x, y] = [(xx - yy) / count, (2 * xy) / count];
  const strength = Math.hypot(x, y);
  const isStriped = strength > MIN_STRENGTH && strength > (MIN_COHERENCE * (xx + yy)) / count;
  return isStriped ? { column, row, x, y, strength } : undefined;
}

function keyOf(column: number, row: number): number {
  return row * 1000 + column;
}

/** Takes from `free` the cells that join the seed and run its way, stepping over a wide bar. */
function grow(seed: Cell, free: Map<number, Cell>): Cell[] {
  const group = [seed];
  const sum = { x: seed.x, y: seed.y };
  free.delete(keyOf(seed.column, seed.row));
  for (const { column, row } of group) {
    for (let step = 0; step < 25; step += 1) {
      const key = keyOf(column + (step % 5) - 2, row + Math.floor(step / 5) - 2);
      const cell = free.get(key);
      if (!cell || cell.strength < seed.strength / 30) continue;
      const turn = (cell.x * sum.x + cell.y * sum.y) / (cell.strength * Math.hypot(sum.x, sum.y));
      if (turn < MAX_TURN) continue;
      free.delete(key);
      group.push(cell);
      sum.x += cell.x;
      sum.y += cell.y;
    }
  }
  return group;
}

function total(cells: Cell[], valueOf: (cell: Cell) => number): number {
  return cells.reduce((sum, cell) => sum + valueOf(cell), 0);
}

function regionOf(cells: Cell[], size: number): Region {
  const [x, y] = [total(cells, (cell) => cell.x), total(cells, (cell) => cell.y)];
  const angle = Math.atan2(y, x) / 2;

  function span(direction: number, trim: number): [number, number] {
    const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
    const places = cells.map(({ column, row }) => (column + 0.5) * cos + (row + 0.5) * sin);
    places.sort((a, b) => a - b);
    const strays = Math.floor(places.length * trim);
    return [((places[strays] ?? 0) - 0.5) * size, ((places.at(-1 - strays) ?? 0) + 0.5) * size];
  }
  return { angle, across: span(angle, 0), along: span(angle + Math.PI / 2, 0.05) };
}

/** Where barcodes may be, at any angle, likeliest first. Cheap enough for every frame. */
export function locate(picture: Picture): Region[] {
  const size = Math.max(8, Math.round(Math.sqrt(picture.width * picture.height) / CELLS_ACROSS));
  const free = new Map<number, Cell>();
  for (let row = 0; row * size < picture.height; row += 1) {
    for (let column = 0; column * size < picture.width; column += 1) {
      const cell = measure(picture, column, row, size);
      if (cell) free.set(keyOf(column, row), cell);
    }
  }

  const groups: Cell[][] = [];
  for (const seed of [...free.values()].sort((a, b) => b.strength - a.strength)) {
    if (free.has(keyOf(seed.column, seed.row))) groups.push(grow(seed, free));
  }
  const weight = (cells: Cell[]): number => total(cells, (cell) => Math.sqrt(cell.strength));
  return groups
    .filter((cells) => cells.length >= MIN_CELLS)
    .sort((a, b) => weight(b) - weight(a))
    .map((cells) => regionOf(cells, size))
    .filter(({ across: [from, to] }) => to - from >= 4 * size)
    .slice(0, MAX_REGIONS);
}
