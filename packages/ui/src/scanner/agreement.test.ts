import { expect, test } from 'vitest';
import { FrameAgreement } from './agreement';

/**
 * A frame is the labels in view, a letter each, or a dot for none. `i` is a publisher's barcode,
 * `q` a QR code, and `~` a screen with no viewfinder.
 */
function scansOf(film: string, frameMs = 100) {
  const agreement = new FrameAgreement();
  let now = 0;
  return film.split(' ').flatMap((frame) => {
    now += frame === '~' ? 10_000 : frameMs;
    if (frame === '~') return [];
    const reads = Array.from(frame.replace('.', ''), (text) => ({
      text,
      symbology: ({ i: 'ean13', q: 'qr' } as const)[text] ?? 'codabar',
    }));
    return agreement.see(reads, now);
  });
}

test('one frame alone is not believed', () => {
  expect(scansOf('A . . . . . A B . C')).toEqual([]);
});

test('two frames that agree are a scan, even with a misread between them', () => {
  expect(scansOf('A X A')).toEqual(['A']);
});

test('a book held in view is scanned once, though some frames miss it', () => {
  expect(scansOf('A A A . . . . . . A A . A A')).toEqual(['A']);
});

test('a book that has been away is scanned again', () => {
  expect(scansOf('A A . . . . A A', 400)).toEqual(['A', 'A']);
});

test('a slow device that misses one frame does not scan twice', () => {
  expect(scansOf('A A . A A', 2000)).toEqual(['A']);
});

test('the next book needs no pause', () => {
  expect(scansOf('A A AB AB B')).toEqual(['A', 'B']);
});

test('beside a label, the publisher’s barcode is never scanned', () => {
  expect(scansOf('Ai Ai i i')).toEqual(['A']);
  expect(scansOf('i i')).toEqual(['i']);
});

test('a QR code gives way to a label with bars, but not to the publisher’s barcode', () => {
  expect(scansOf('Aq Aq q q')).toEqual(['A']);
  expect(scansOf('qi qi')).toEqual(['q']);
});

test('across the PIN screen, a card still held up is not scanned again, but a book put down is', () => {
  expect(scansOf('B B C C ~ C C BC B')).toEqual(['B', 'C', 'B']);
});
