import { paletteFor } from '@carrel/ui';
import { imageUrl } from '../api';
import { t } from '../i18n';
import { policy } from '../shared/library';
import { barMarks, textMark, type Mark } from './marks';
import type { Size } from './stocks';

/** A copy or a member. */
export interface Labelled {
  id: string;
  name: string;
  barcode: string;
  callNumber?: string | null;
}

export type Design = (subject: Labelled, label: Size) => Mark[];

const WHITE = '#ffffff';

export const barcodeLabel: Design = ({ name, barcode }, { width, height }) => {
  const margin = Math.min(3, height * 0.09);
  const size = Math.min(3, Math.max(1.9, height * 0.105));
  const line = { x: 2, width: width - 4, size, isCentred: true };
  const headings = height < 20 ? [name] : [policy().settings.name, name];
  const barsTop = margin + headings.length * size * 1.15 + 0.2;
  const barsHeight = height - margin - size * 1.05 - barsTop;
  return [
    ...headings.map((text, row) =>
      textMark(text, {
        ...line,
        y: margin + size * (0.8 + row * 1.15),
        isBold: row === 0 && headings.length > 1,
      }),
    ),
    ...barMarks(barcode, { x: 0.5, y: barsTop, width: width - 1, height: barsHeight }),
    textMark(barcode, { ...line, y: height - margin, smallest: 0 }),
  ];
};

/** Each part of the call number on a line of its own, as far as there is room. */
export const spineLabel: Design = ({ callNumber }, { width, height }) => {
  if (!callNumber) throw new Error(t('It has no call number.'));
  const parts = callNumber.split(/\s+/);
  const room = height - 3;
  const rows = Math.min(parts.length, Math.floor(room / 3));
  const lines = [...parts.slice(0, rows - 1), parts.slice(rows - 1).join(' ')];
  const step = Math.min(5.5, room / rows);
  const top = (height - step * rows) / 2;
  return lines.map((text, row) =>
    textMark(text, {
      x: 2,
      width: width - 4,
      y: top + step * (row + 0.8),
      size: step * 0.88,
      smallest: 0,
      isBold: true,
      isCentred: true,
    }),
  );
};

export const memberCard: Design = ({ name, barcode }, { width, height }) => {
  const { name: library, brandColor, logoId } = policy().settings;
  const logo = imageUrl(logoId);
  const indent = logo ? 17.5 : 6;
  const line = { x: 6, width: width - 12 };
  const logoMarks: Mark[] = logo
    ? [{ kind: 'image', url: logo, x: 6, y: 4.5, width: 9, height: 9 }]
    : [];
  return [
    {
      kind: 'box',
      color: paletteFor(brandColor)['brand-deep'],
      x: 2.5,
      y: 2.5,
      width: width - 5,
      height: 13,
    },
    ...logoMarks,
    textMark(library, {
      x: indent,
      width: width - indent - 6,
      y: 10.6,
      size: 4.6,
      smallest: 2.8,
      isBold: true,
      color: WHITE,
    }),
    textMark(name, { ...line, y: 23.5, size: 4.4, smallest: 2.8, isBold: true, isCentred: true }),
    ...barMarks(barcode, { x: 3, y: 27, width: width - 6, height: height - 37 }),
    textMark(barcode, { ...line, y: height - 5.5, size: 3.2, smallest: 0, isCentred: true }),
  ];
};
