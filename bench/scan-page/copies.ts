/** How a copy differs from its picture: degrees turned, and the blur's standard deviation in pixels. */
export interface Copy {
  turn?: number;
  blur?: number;
}

/** Room for the picture's edge to be repeated, since a canvas would blur it into nothing. */
const BORDER = 8;

export async function copyOf(picture: Blob, { turn = 0, blur = 0 }: Copy): Promise<Blob> {
  if (turn === 0 && blur === 0) return picture;
  const bitmap = await createImageBitmap(picture);
  const { width, height } = bitmap;
  const angle = (turn * Math.PI) / 180;
  const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];

  const flat = new OffscreenCanvas(width + 2 * BORDER, height + 2 * BORDER);
  const copy = new OffscreenCanvas(
    Math.round(width * cos + height * sin),
    Math.round(width * sin + height * cos),
  );
  const [paper, context] = [flat.getContext('2d'), copy.getContext('2d')];
  if (!paper || !context) throw new Error('This browser has no canvas.');
  paper.fillStyle = '#fff';
  paper.fillRect(BORDER, BORDER, width, height);
  paper.drawImage(bitmap, BORDER, BORDER);
  if (blur > 0) repeatEdges(paper);

  context.fillStyle = '#808080';
  context.fillRect(0, 0, copy.width, copy.height);
  context.translate(copy.width / 2, copy.height / 2);
  context.rotate(angle);
  context.filter = `blur(${blur}px)`;
  context.drawImage(flat, -flat.width / 2, -flat.height / 2);
  return copy.convertToBlob();
}

function repeatEdges(paper: OffscreenCanvasRenderingContext2D): void {
  const { canvas } = paper;
  const { width, height } = canvas;
  paper.imageSmoothingEnabled = false;
  paper.drawImage(canvas, BORDER, 0, 1, height, 0, 0, BORDER, height);
  paper.drawImage(canvas, width - BORDER - 1, 0, 1, height, width - BORDER, 0, BORDER, height);
  paper.drawImage(canvas, 0, BORDER, width, 1, 0, 0, width, BORDER);
  paper.drawImage(canvas, 0, height - BORDER - 1, width, 1, 0, height - BORDER, width, BORDER);
}
