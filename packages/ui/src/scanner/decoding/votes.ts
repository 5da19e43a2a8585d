import type { RawRead, Symbology } from './read';

export type Reader = 'zxing' | 'quagga' | 'fit';

/** Quagga2 is the more forgiving: it reads more, and misreads more. */
const WEIGHT: Record<Reader, number> = { zxing: 2, quagga: 1, fit: 2 };
const TO_WIN = 4;
const TO_STOP_EARLY = 6;
/** Their check characters let through one misreading in a hundred at most, so a win is enough. */
const WELL_CHECKED = new Set<Symbology>(['code93', 'code128', 'telepen']);
/** The winner needs more than so many times the runner-up's score. */
const LEAD = 3;

interface Candidate {
  read: RawRead;
  /** The weight of the best reader on each line. */
  lines: Map<number, number>;
}

function scoreOf({ lines }: Candidate): number {
  return [...lines.values()].reduce((sum, weight) => sum + weight, 0);
}

/** Glare or a thumb can leave a part of a label that passes for a whole one. */
function isPartOf(part: RawRead, whole: RawRead): boolean {
  const isShorter = part.symbology === whole.symbology && part.text.length < whole.text.length;
  return isShorter && whole.text.includes(part.text);
}

/** What the lines across one barcode were read as. A line has one vote for each text. */
export class Votes {
  private readonly candidates = new Map<string, Candidate>();

  add(reader: Reader, line: number, read: RawRead): void {
    const candidate = this.candidates.get(read.text) ?? { read, lines: new Map() };
    this.candidates.set(read.text, candidate);
    candidate.lines.set(line, Math.max(WEIGHT[reader], candidate.lines.get(line) ?? 0));
  }

  isSettled(): boolean {
    const symbology = this.winner()?.symbology;
    if (!symbology) return false;
    return WELL_CHECKED.has(symbology) || this.leader(TO_STOP_EARLY) !== undefined;
  }

  isInDoubt(): boolean {
    return this.candidates.size > 0 && !this.isSettled();
  }

  winner(): RawRead | undefined {
    return this.leader(TO_WIN);
  }

  private leader(minimum: number): RawRead | undefined {
    const [first, ...others] = [...this.candidates.values()].sort(
      (a, b) => scoreOf(b) - scoreOf(a),
    );
    if (!first || others.some(({ read }) => isPartOf(first.read, read))) return undefined;
    const rivals = others.filter(({ read }) => !isPartOf(read, first.read));
    const needed = Math.max(minimum, ...rivals.map((rival) => LEAD * scoreOf(rival) + 1));
    return scoreOf(first) >= needed ? first.read : undefined;
  }
}
