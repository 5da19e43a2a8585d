import {
  fill,
  PDFDocument,
  PrintScaling,
  rectangle,
  rgb,
  setFillingColor,
  StandardFonts,
  type PDFFont,
  type PDFImage,
  type PDFPage,
  type RGB,
} from '@cantoo/pdf-lib';
import { cssFont, widthOf, type Box, type Mark, type TextMark } from './marks';
import { cornerOf, labelsPerSheet, type Stock } from './stocks';

const POINTS_PER_MM = 72 / 25.4;
const PIXELS_PER_MM = 600 / 25.4;

interface Pen {
  pdf: PDFDocument;
  regular: PDFFont;
  bold: PDFFont;
  letters: Set<number>;
  /** A library's name and logo are on every label, and in the file once. */
  images: Map<string, PDFImage>;
}

function colorOf(hex: string): RGB {
  const channel = (start: number): number => Number.parseInt(hex.slice(start, start + 2), 16) / 255;
  return rgb(channel(1), channel(3), channel(5));
}

/** A PDF measures in points, upwards from the foot of the page. */
function onPage(page: PDFPage, { x, y, width, height }: Box): Box {
  return {
    x: x * POINTS_PER_MM,
    y: page.getHeight() - (y + height) * POINTS_PER_MM,
    width: width * POINTS_PER_MM,
    height: height * POINTS_PER_MM,
  };
}

async function paint(
  pen: Pen,
  key: string,
  box: Box,
  draw: (context: CanvasRenderingContext2D) => Promise<void> | void,
): Promise<PDFImage> {
  const known = pen.images.get(key);
  if (known) return known;
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(box.width * PIXELS_PER_MM);
  canvas.height = Math.ceil(box.height * PIXELS_PER_MM);
  const context = canvas.getContext('2d');
  if (context) await draw(context);
  const image = await pen.pdf.embedPng(canvas.toDataURL('image/png'));
  pen.images.set(key, image);
  return image;
}

/** Helvetica has only Western letters. The browser, which has fonts for every script, draws the rest. */
async function drawText(pen: Pen, page: PDFPage, mark: TextMark): Promise<void> {
  const { text, size, isBold, color } = mark;
  if ([...text].every((letter) => pen.letters.has(letter.codePointAt(0) ?? 0))) {
    const { x, y } = onPage(page, { ...mark, width: 0, height: 0 });
    page.drawText(text, {
      x,
      y,
      size: size * POINTS_PER_MM,
      font: isBold ? pen.bold : pen.regular,
      color: colorOf(color),
    });
    return;
  }
  const box = {
    x: mark.x,
    y: mark.y - size * 1.1,
    width: widthOf(text, size, isBold) + 0.3,
    height: size * 1.5,
  };
  const image = await paint(pen, JSON.stringify([text, size, isBold, color]), box, (context) => {
    context.font = cssFont(isBold, size * PIXELS_PER_MM);
    context.fillStyle = color;
    context.fillText(text, 0, size * 1.1 * PIXELS_PER_MM);
  });
  page.drawImage(image, onPage(page, box));
}

async function paintLogo(context: CanvasRenderingContext2D, url: string): Promise<void> {
  const logo = await createImageBitmap(await (await fetch(url)).blob());
  const side = context.canvas.width;
  const scale = (side * 0.9) / Math.max(logo.width, logo.height);
  const [width, height] = [logo.width * scale, logo.height * scale];
  context.fillStyle = 'white';
  context.fillRect(0, 0, side, side);
  context.drawImage(logo, (side - width) / 2, (side - height) / 2, width, height);
}

/** A school's cards have 100,000 bars, and `drawRectangle` writes a dozen operators for each. */
function drawBox(page: PDFPage, mark: Box & { color: string }): void {
  const { x, y, width, height } = onPage(page, mark);
  page.pushOperators(setFillingColor(colorOf(mark.color)), rectangle(x, y, width, height), fill());
}

async function draw(pen: Pen, page: PDFPage, mark: Mark): Promise<void> {
  if (mark.kind === 'text') await drawText(pen, page, mark);
  else if (mark.kind === 'box') drawBox(page, mark);
  else
    page.drawImage(
      await paint(pen, mark.url, mark, (context) => paintLogo(context, mark.url)),
      onPage(page, mark),
    );
}

/** @param skip Labels that are already gone from the first sheet. */
export async function writePdf(
  title: string,
  stock: Stock,
  labels: Mark[][],
  skip: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const pdf = await PDFDocument.create();
  pdf.setTitle(title);
  // "Fit to page" would move every label off its place.
  pdf.catalog.getOrCreateViewerPreferences().setPrintScaling(PrintScaling.None);
  const regular = await pdf.embedFont(StandardFonts.Helvetica);
  const bold = await pdf.embedFont(StandardFonts.HelveticaBold);
  const pen = {
    pdf,
    regular,
    bold,
    letters: new Set(regular.getCharacterSet()),
    images: new Map(),
  };

  let page: PDFPage | undefined;
  for (const [index, marks] of labels.entries()) {
    const position = (skip + index) % labelsPerSheet(stock);
    if (!page || position === 0)
      page = pdf.addPage([stock.page.width * POINTS_PER_MM, stock.page.height * POINTS_PER_MM]);
    const corner = cornerOf(stock, position);
    for (const mark of marks)
      await draw(pen, page, { ...mark, x: corner.x + mark.x, y: corner.y + mark.y });
  }
  return new Uint8Array(await pdf.save());
}
