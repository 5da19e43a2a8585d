/** With these, about one text in 15,000 that was never added is taken for one that was. */
const BITS_EACH = 20;
const PROBES = 14;

/** FNV-1a, stirred at the end so that numbers in a run land far apart. */
function hash(text: string, seed: number): number {
  let value = seed;
  for (let index = 0; index < text.length; index++) {
    value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  }
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
}

function bitsOf(text: string, size: number): number[] {
  const [start, stride] = [hash(text, 0x811c9dc5), hash(text, 0x9e3779b9)];
  const bits: number[] = [];
  let [bit, step] = [start % size, stride % size];
  for (let probe = 1; probe <= PROBES; probe++) {
    bits.push(bit);
    bit = (bit + step) % size;
    step += probe;
  }
  return bits;
}

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const BITS_A_LETTER = 6;

/** A compact set, written as text so that it travels in JSON. Devices store it: keep its format. */
export function bloomFilter(texts: readonly string[]): string {
  const letters = new Uint8Array(Math.ceil((texts.length * BITS_EACH) / BITS_A_LETTER));
  for (const text of texts) {
    for (const bit of bitsOf(text, letters.length * BITS_A_LETTER)) {
      const index = Math.floor(bit / BITS_A_LETTER);
      letters[index] = (letters[index] ?? 0) | (1 << (bit % BITS_A_LETTER));
    }
  }
  return Array.from(letters, (letter) => ALPHABET[letter]).join('');
}

/** Never false for a text that was added. */
export function mayHold(filter: string, text: string): boolean {
  if (filter === '') return false;
  return bitsOf(text, filter.length * BITS_A_LETTER).every((bit) => {
    const letter = ALPHABET.indexOf(filter.charAt(Math.floor(bit / BITS_A_LETTER)));
    return (letter & (1 << (bit % BITS_A_LETTER))) !== 0;
  });
}
