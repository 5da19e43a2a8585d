import { barsOf } from '@carrel/ui';
import { t } from '../i18n';

/** Millimetres from a label's top left corner. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface TextMark {
  kind: 'text';
  text: string;
  /** Where the text starts, and its baseline. */
  x: number;
  y: number;
  size: number;
  isBold: boolean;
  color: string;
}

/** What both the preview and the PDF draw. */
export type Mark =
  TextMark | ({ kind: 'box'; color: string } & Box) | ({ kind: 'image'; url: string } & Box);

/** These three share their letter widths with the PDF's Helvetica. */
// not translated: the names of fonts
export const FONT_FAMILY = 'Helvetica, Arial, "Liberation Sans", sans-serif';
const BLACK = '#000000';

/** One dot of a 300 dpi printer. Bars that are whole dots wide keep their proportions on paper. */
const DOT = 25.4 / 300;
const [NARROWEST_DOTS, WIDEST_DOTS] = [2, 5];
const MEASURING_SIZE = 100;

let ruler: CanvasRenderingContext2D | null;

export function cssFont(isBold: boolean, pixels: number): string {
  // not translated: CSS
  return `${isBold ? 'bold ' : ''}${pixels}px ${FONT_FAMILY}`;
}

export function widthOf(text: string, size: number, isBold: boolean): number {
  ruler ??= document.createElement('canvas').getContext('2d');
  if (!ruler) throw new Error(t('This browser cannot draw labels.'));
  ruler.font = cssFont(isBold, MEASURING_SIZE);
  ruler.fontKerning = 'none';
  return (ruler.measureText(text).width * size) / MEASURING_SIZE;
}

interface Line
  extends Pick<TextMark, 'x' | 'y' | 'size'>, Partial<Pick<TextMark, 'isBold' | 'color'>> {
  width: number;
  isCentred?: boolean;
  /** Text that is too long is made smaller down to this size, and then cut. */
  smallest?: number;
}

export function textMark(whole: string, line: Line): TextMark {
  const { x, y, width, isBold = false, color = BLACK, smallest = line.size } = line;
  let text = whole.normalize().replace(/\s+/g, ' ').slice(0, 200);
  const size = Math.max(smallest, Math.min(line.size, width / widthOf(text, 1, isBold)));
  const letters = [...text];
  while (letters.length > 1 && widthOf(text, size, isBold) > width + 0.01) {
    letters.pop();
    text = `${letters.join('').trimEnd()}…`;
  }
  const indent = line.isCentred ? (width - widthOf(text, size, isBold)) / 2 : 0;
  return { kind: 'text', text, x: x + indent, y, size, isBold, color };
}

/** Code 128, centred in the box with its white margins. It throws rather than print what will not scan. */
export function barMarks(barcode: string, box: Box): Mark[] {
  const bars = barsOf(barcode);
  if (!bars) throw new Error(t('A barcode holds only unaccented letters, digits and signs.'));
  const dots = Math.min(WIDEST_DOTS, Math.floor(box.width / bars.length / DOT));
  if (dots < NARROWEST_DOTS) throw new Error(t('Too long for this stock. Choose a wider one.'));
  const narrow = dots * DOT;
  const left = box.x + (box.width - bars.length * narrow) / 2;
  return Array.from(bars.matchAll(/1+/g), ({ 0: bar, index }) => ({
    kind: 'box',
    color: BLACK,
    x: left + index * narrow,
    y: box.y,
    width: bar.length * narrow,
    height: box.height,
  }));
}
