/** The modules of each digit in the left half's odd set. The other two sets follow from these. */
const ODD = '0001101 0011001 0010011 0111101 0100011 0110001 0101111 0111011 0110111 0001011'.split(
  ' ',
);
const RIGHT = ODD.map((bits) => bits.replace(/./g, (bit) => (bit === '1' ? '0' : '1')));
const EVEN = RIGHT.map((bits) => [...bits].reverse().join(''));
/** The first digit has no bars: it is told by which of the next six are from the even set. */
const FIRST_DIGITS = '000000 001011 001101 001110 010011 011001 011100 010101 010110 011010'.split(
  ' ',
);

export const MODULES = 95;

/** Each place in the barcode, as the choices that it has: the modules that each would ink. */
const SLOTS: number[][][] = (() => {
  const six = (choices: string[]): string[][] => Array.from({ length: 6 }, () => choices);
  let start = 0;
  return [['101'], ...six([...ODD, ...EVEN]), ['01010'], ...six(RIGHT), ['101']].map((choices) => {
    const inked = choices.map((bits) =>
      [...bits].flatMap((bit, at) => (bit === '1' ? start + at : [])),
    );
    start += choices[0]?.length ?? 0;
    return inked;
  });
})();

export interface Path {
  /** One for each slot. */
  choices: number[];
  /** The squared difference from the line, less the line's own square. */
  cost: number;
}

/** For each slot, what its choice adds to the cost after each choice of the slot before. */
const overlapsBySpread = new Map<number, Float32Array[]>();

function overlapsFor(spread: number): Float32Array[] {
  const known = overlapsBySpread.get(spread);
  if (known) return known;
  const variance = 2 * spread ** 2;
  const byDistance = Array.from(
    { length: 15 },
    (_, apart) => Math.exp(-(apart ** 2) / (2 * variance)) / Math.sqrt(2 * Math.PI * variance),
  );
  function overlap(some: number[], others: number[]): number {
    let sum = 0;
    for (const one of some)
      for (const other of others) sum += byDistance[Math.abs(one - other)] ?? 0;
    return sum;
  }
  const overlaps = SLOTS.map((choices, slot) => {
    const earlier = SLOTS[slot - 1] ?? [[]];
    return Float32Array.from(
      choices.flatMap((inked) =>
        earlier.map((before) => overlap(inked, inked) + 2 * overlap(inked, before)),
      ),
    );
  });
  overlapsBySpread.set(spread, overlaps);
  return overlaps;
}

/** The search's tables, a row to a slot. They are kept, as it runs hundreds of times a frame. */
const WIDTH = 20;
const costs = new Float64Array((SLOTS.length + 1) * WIDTH);
const cameFrom = new Uint8Array(SLOTS.length * WIDTH);

/**
 * The digits whose blurred bars are nearest to a line, by Viterbi's method. The check digit plays
 * no part, so that it remains a check.
 *
 * @param darkness At each module, from a line blurred once more by `spread`.
 * @param spread How far a module's ink is blurred, in modules.
 */
export function bestPath(darkness: Float32Array, spread: number): Path {
  const overlaps = overlapsFor(spread);
  for (let slot = 0; slot < SLOTS.length; slot += 1) {
    const choices = SLOTS[slot] ?? [];
    const added = overlaps[slot] ?? new Float32Array();
    const earlierCount = added.length / choices.length;
    for (let choice = 0; choice < choices.length; choice += 1) {
      let least = Infinity;
      let best = 0;
      for (let earlier = 0; earlier < earlierCount; earlier += 1) {
        const cost =
          (costs[slot * WIDTH + earlier] ?? 0) + (added[choice * earlierCount + earlier] ?? 0);
        if (cost >= least) continue;
        least = cost;
        best = earlier;
      }
      for (const module of choices[choice] ?? []) least -= 2 * (darkness[module] ?? 0);
      costs[(slot + 1) * WIDTH + choice] = least;
      cameFrom[slot * WIDTH + choice] = best;
    }
  }
  const choices = [0];
  for (let slot = SLOTS.length - 1; slot > 0; slot -= 1) {
    choices.unshift(cameFrom[slot * WIDTH + (choices[0] ?? 0)] ?? 0);
  }
  return { choices, cost: costs[SLOTS.length * WIDTH] ?? 0 };
}

export function inkedModules({ choices }: Path): number[] {
  return choices.flatMap((choice, slot) => SLOTS[slot]?.[choice] ?? []);
}

/** Undefined unless the sets and the check digit are those of an EAN-13. */
export function digitsOf({ choices }: Path): string | undefined {
  const left = choices.slice(1, 7);
  const first = FIRST_DIGITS.indexOf(left.map((choice) => (choice < 10 ? '0' : '1')).join(''));
  const digits = [first, ...left.map((choice) => choice % 10), ...choices.slice(8, 14)];
  const total = digits.reduce((sum, digit, index) => sum + digit * (index % 2 === 0 ? 1 : 3), 0);
  return first >= 0 && total % 10 === 0 ? digits.join('') : undefined;
}
