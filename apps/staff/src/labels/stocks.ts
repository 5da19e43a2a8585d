import { phrase } from '@carrel/domain';

/** All lengths are millimetres. */
export interface Size {
  width: number;
  height: number;
}

/** Labels touch from row to row, and the whole grid is centred on the page. */
export interface Stock {
  /** In English, since the choice of stock is saved by it. Translated where it is shown. */
  name: string;
  page: Size;
  label: Size;
  columns: number;
  rows: number;
  /** From one column's left edge to the next one's. */
  pitch: number;
}

export const LETTER = { width: 215.9, height: 279.4 };
export const A4 = { width: 210, height: 297 };
const ROLL = { width: 89, height: 28 };
const PLASTIC_CARD = { width: 85.6, height: 54 };

export function sheet(
  name: string,
  page: Size,
  [width, height]: [number, number],
  [columns, rows]: [number, number],
  pitch = width,
): Stock {
  return { name, page, label: { width, height }, columns, rows, pitch };
}

export const LABEL_STOCKS: [Stock, ...Stock[]] = [
  sheet(phrase('Letter · Avery 5160 · 30 a sheet'), LETTER, [66.675, 25.4], [3, 10], 69.85),
  sheet(phrase('Letter · Avery 5167 · 80 a sheet'), LETTER, [44.45, 12.7], [4, 20], 52.07),
  sheet(phrase('A4 · Avery L7160 · 21 a sheet'), A4, [63.5, 38.1], [3, 7], 66.04),
  sheet(phrase('A4 · Avery L7651 · 65 a sheet'), A4, [38.1, 21.2], [5, 13], 40.64),
  sheet(phrase('Roll · 89 × 28 mm, as Dymo 30252'), ROLL, [ROLL.width, ROLL.height], [1, 1]),
];

export const CARD_STOCKS: [Stock, ...Stock[]] = [
  sheet(phrase('Letter · Avery 5371 · 10 a sheet'), LETTER, [88.9, 50.8], [2, 5]),
  sheet(phrase('A4 · Avery L7414 · 10 a sheet'), A4, [90, 52], [2, 5]),
  sheet(
    phrase('Card printer · 85.6 × 54 mm'),
    PLASTIC_CARD,
    [PLASTIC_CARD.width, PLASTIC_CARD.height],
    [1, 1],
  ),
];

export function labelsPerSheet({ columns, rows }: Stock): number {
  return columns * rows;
}

/** The top left corner of a label, counting from 0 across each row. */
export function cornerOf(stock: Stock, position: number): { x: number; y: number } {
  const { page, label, columns, rows, pitch } = stock;
  const left = (page.width - pitch * (columns - 1) - label.width) / 2;
  const top = (page.height - label.height * rows) / 2;
  return {
    x: left + pitch * (position % columns),
    y: top + label.height * Math.floor(position / columns),
  };
}
