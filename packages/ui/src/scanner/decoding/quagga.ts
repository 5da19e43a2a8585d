import type { LinearSymbology, RawRead } from './read';

export type Quagga = (bars: number[], wanted: LinearSymbology[]) => RawRead[];

interface Result {
  code: string;
  decodedCodes: { code: number }[];
}

interface LineReader {
  decodePattern(bars: number[]): Result | null;
}

type Readers = Record<string, new (config: object, supplements: []) => LineReader>;

const READERS: [name: string, symbology: LinearSymbology][] = [
  ['Code128Reader', 'code128'],
  ['EANReader', 'ean13'],
  ['Code39Reader', 'code39'],
  ['NewCodabarReader', 'codabar'],
  ['I2of5Reader', 'itf'],
];

/** In Code 128, each of these starts a set of characters, or changes to it. */
const SETS: Record<number, string> = { 99: 'C', 100: 'B', 101: 'A', 103: 'A', 104: 'B', 105: 'C' };

/**
 * Quagga2 reads a part of the bars as gladly as all. It also ignores the shift to accented letters,
 * which looks like a change to the set that is in use.
 */
function isPlainCode128({ decodedCodes }: Result, bars: number[]): boolean {
  const barCount = bars.filter((bar, index) => bar === 1 && bars[index - 1] === 0).length;
  const sets = decodedCodes.slice(0, -2).flatMap(({ code }) => SETS[code] ?? []);
  return barCount === 3 * decodedCodes.length + 1 && !/AA|BB/.test(sets.join(''));
}

/**
 * Quagga2's camera loop needs a document, and so the UI thread. Its readers need only a line of
 * bars, and a `window` to load into.
 */
export async function loadQuagga(): Promise<Quagga> {
  Object.assign(globalThis, { window: globalThis });
  const quagga = (await import('@ericblade/quagga2')) as unknown as {
    Readers?: Readers;
    default: { Readers: Readers };
  };
  const classes = quagga.Readers ?? quagga.default.Readers;
  const readers = READERS.map(([name, symbology]) => {
    const Reader = classes[name];
    if (!Reader) throw new Error(`This version of Quagga2 has no ${name}.`);
    return { reader: new Reader({}, []), symbology };
  });

  return (bars, wanted) =>
    readers.flatMap(({ reader, symbology }) => {
      const result = wanted.includes(symbology) && reader.decodePattern([...bars]);
      if (!result || (symbology === 'code128' && !isPlainCode128(result, bars))) return [];
      return { text: result.code, symbology };
    });
}
