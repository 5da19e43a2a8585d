import { phrase, spacedPinCode } from '@carrel/domain';
import type { Outputs } from '@carrel/ui';
import { t } from '../i18n';
import { memberCard } from '../labels/designs';
import { textMark, type Mark } from '../labels/marks';
import { A4, LETTER, sheet, type Size, type Stock } from '../labels/stocks';
import { download } from '../shared/download';
import { date } from '../shared/format';
import { policy, today } from '../shared/library';

type Issued = Outputs['firstPins']['issueCodes'];
export type Slip = Issued['slips'][number] & Omit<Issued, 'slips'>;
export type Paper = 'slips' | 'cards';

export const SLIP_STOCKS: [Stock, ...Stock[]] = [
  sheet(phrase('Letter · plain paper · 10 a sheet'), LETTER, [96, 51], [2, 5]),
  sheet(phrase('A4 · plain paper · 10 a sheet'), A4, [96, 54], [2, 5]),
];

const CUT = { kind: 'box', color: '#b0b0b0' } as const;
const HAIR = 0.12;
const CARD_FOOT = 7;

function cuttingLines({ width, height }: Size): Mark[] {
  return [
    ...[0, height].map((y) => ({ ...CUT, x: 0, y, width, height: HAIR })),
    ...[0, width].map((x) => ({ ...CUT, x, y: 0, width: HAIR, height })),
  ];
}

/** Undefined while the server can be reached only from its own computer. */
function addressOf({ url }: Slip): string | undefined {
  return url === null || /\/\/(localhost|127\.|\[::1\])/.test(url) ? undefined : url;
}

/** It shows only the end of the card's number, so a slip that is dropped is not enough. */
function slipMarks(slip: Slip, { width }: Size): Mark[] {
  const line = { x: 5, width: width - 10, size: 3, smallest: 2 };
  const address = addressOf(slip);
  const digits = slip.card.slice(-Math.min(4, Math.ceil(slip.card.length / 2)));
  const how = t('At the kiosk, show your card and type this code as your PIN.');
  return [
    textMark(policy().settings.name, { ...line, y: 7 }),
    textMark(slip.name, { ...line, y: 13, size: 4.6, smallest: 2.8, isBold: true }),
    textMark(t('Card ending in {digits}', { digits }), { ...line, y: 17.5 }),
    textMark(spacedPinCode(slip.code), { ...line, y: 28, size: 8, isBold: true }),
    textMark(how, { ...line, y: 34.5 }),
    textMark(
      t('Then choose your own PIN. The code works once, until {date}.', {
        date: date(slip.expiresOn),
      }),
      { ...line, y: 39 },
    ),
    ...(address
      ? [textMark(t('Or go to {address}', { address }), { ...line, y: 43.5, smallest: 0 })]
      : []),
  ];
}

function cardMarks(slip: Slip, label: Size): Mark[] {
  const { memberId: id, name, card: barcode } = slip;
  const line = { x: 4, width: label.width - 8, smallest: 0, isCentred: true };
  return [
    ...memberCard({ id, name, barcode }, { ...label, height: label.height - CARD_FOOT + 1.5 }),
    textMark(t('One-time code: {code}', { code: spacedPinCode(slip.code) }), {
      ...line,
      y: label.height - 6.2,
      size: 3.4,
      isBold: true,
    }),
    textMark(
      t('Type it as your PIN by {date}, then choose your own.', { date: date(slip.expiresOn) }),
      {
        ...line,
        y: label.height - 3,
        size: 2.5,
      },
    ),
  ];
}

export function marksFor(slip: Slip, paper: Paper, label: Size): Mark[] {
  if (paper === 'slips') return [...cuttingLines(label), ...slipMarks(slip, label)];
  try {
    return cardMarks(slip, label);
  } catch {
    // A number that no barcode can hold must not cost its owner their code.
    return slipMarks(slip, label);
  }
}

export async function downloadSlips(slips: Slip[], paper: Paper, stock: Stock): Promise<void> {
  const { writePdf } = await import('../labels/write-pdf');
  const title = t('First PINs');
  const labels = slips.map((slip) => marksFor(slip, paper, stock.label));
  download(`${title} ${today()}.pdf`, await writePdf(title, stock, labels, 0), 'application/pdf');
}
