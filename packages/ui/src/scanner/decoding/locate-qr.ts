import type { Picture } from './picture';

/** The middle of one of the three squares at a QR code's corners. */
interface Corner {
  x: number;
  y: number;
  width: number;
}

/** A corner's solid middle is three modules high, so this finds modules of two pixels. */
const ROW_STEP = 4;
/** The least change of brightness that is a stripe, and not grain. */
const MIN_STEP = 28;
const CORNER = [1, 1, 3, 1, 1];

/** The width of five stripes that are as 1:1:3:1:1, and otherwise 0. */
function cornerWidth(edges: ArrayLike<number>, first: number): number {
  const width = (edges[first + 5] ?? 0) - (edges[first] ?? 0);
  const module = width / 7;
  for (let stripe = 0; stripe < 5; stripe += 1) {
    const modules = CORNER[stripe] ?? 0;
    const seen = (edges[first + stripe + 1] ?? 0) - (edges[first + stripe] ?? 0);
    if (Math.abs(seen - modules * module) > (0.4 + 0.15 * modules) * module + 0.5) return 0;
  }
  return width;
}

/** The corners that a straight run of pixels crosses, as steps from its start and a width. */
function cornersAlong(
  pixels: Uint8Array,
  start: number,
  stride: number,
  count: number,
  narrowest = 12,
): [middle: number, width: number][] {
  const edges: number[] = [];
  const corners: [number, number][] = [];
  let direction = 1;
  let turn = 0;
  let extreme = 0;
  let extremeValue = pixels[start] ?? 0;
  for (let step = 1; step <= count; step += 1) {
    // Black beyond the end, so that the last white margin is closed.
    const value = step < count ? (pixels[start + step * stride] ?? 0) : 0;
    const change = (value - extremeValue) * direction;
    if (change <= 0 && change >= -MIN_STEP) continue;
    if (change < 0) {
      const grey = ((pixels[start + turn * stride] ?? 0) + extremeValue) / 2;
      let edge = extreme;
      while (edge > turn && ((pixels[start + edge * stride] ?? 0) - grey) * direction > 0)
        edge -= 1;
      edges.push(edge);
      const width = direction > 0 && edges.length >= 6 ? cornerWidth(edges, edges.length - 6) : 0;
      if (width >= narrowest) corners.push([edge - width / 2, width]);
      turn = extreme;
      direction = -direction;
    }
    extreme = step;
    extremeValue = value;
  }
  return corners;
}

/** A carpet or a page of print often passes across and down, but seldom on the slant too. */
function holdsOnDiagonals({ pixels, width, height }: Picture, corner: Corner): boolean {
  const { x, y } = corner;
  return [1, -1].every((way) => {
    const [behind, ahead] = way > 0 ? [x, width - 1 - x] : [width - 1 - x, x];
    const back = Math.min(behind, y, corner.width);
    const count = back + Math.min(ahead, height - y, corner.width);
    const crossed = cornersAlong(
      pixels,
      (y - back) * width + x - way * back,
      width + way,
      count,
      7,
    );
    return crossed.some(([middle, steps]) => Math.abs(middle - back) < steps / 5);
  });
}

function findCorners(picture: Picture): Corner[] {
  const { pixels, width, height } = picture;
  const corners: Corner[] = [];
  for (let y = 0; y < height; y += ROW_STEP) {
    for (const [middle, across] of cornersAlong(pixels, y * width, 1, width)) {
      const x = Math.round(middle);
      if (corners.some((known) => Math.hypot(known.x - x, known.y - y) < across / 2)) continue;
      const top = Math.max(0, y - 2 * across);
      const count = Math.min(height, y + 2 * across) - top;
      const [centre] =
        cornersAlong(pixels, top * width + x, width, count).find(
          ([place, down]) =>
            Math.abs(top + place - y) < down / 4 && Math.abs(Math.log(down / across)) < 0.4,
        ) ?? [];
      if (centre === undefined) continue;
      const corner = { x, y: Math.round(top + centre), width: across };
      if (holdsOnDiagonals(picture, corner)) corners.push(corner);
    }
  }
  return corners;
}

function belongTogether(one: Corner, other: Corner): boolean {
  const apart = Math.hypot(one.x - other.x, one.y - other.y) / one.width;
  return apart > 1.2 && apart < 7 && Math.abs(Math.log(one.width / other.width)) < 0.35;
}

/** The length of a QR code's side, if two other corners lie about as far away and at a right angle. */
function sideFrom(corner: Corner, found: Corner[]): number | undefined {
  const arms = found
    .filter((other) => belongTogether(corner, other))
    .map(({ x, y }) => ({
      x: x - corner.x,
      y: y - corner.y,
      length: Math.hypot(x - corner.x, y - corner.y),
    }));
  const arm = arms.find((one) =>
    arms.some((other) => {
      const cosine = (one.x * other.x + one.y * other.y) / (one.length * other.length);
      return Math.abs(cosine) < 0.35 && Math.abs(Math.log(one.length / other.length)) < 0.35;
    }),
  );
  return arm?.length;
}

/**
 * The part of a picture that seems to hold QR codes. Having zxing search every frame for them would
 * cost more than all the rest.
 */
export function locateQr(picture: Picture): Picture | undefined {
  const found = findCorners(picture);
  const box = { left: picture.width, right: 0, top: picture.height, bottom: 0 };
  for (const corner of found) {
    const side = sideFrom(corner, found);
    if (!side) continue;
    const reach = Math.ceil(1.5 * side + corner.width);
    box.left = Math.max(0, Math.min(box.left, corner.x - reach));
    box.top = Math.max(0, Math.min(box.top, corner.y - reach));
    box.right = Math.min(picture.width, Math.max(box.right, corner.x + reach));
    box.bottom = Math.min(picture.height, Math.max(box.bottom, corner.y + reach));
  }
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  if (width <= 0) return undefined;
  const pixels = new Uint8Array(width * height);
  for (let row = 0; row < height; row += 1) {
    const start = (box.top + row) * picture.width + box.left;
    pixels.set(picture.pixels.subarray(start, start + width), row * width);
  }
  return { width, height, pixels };
}
