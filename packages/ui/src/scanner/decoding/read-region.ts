import { deblur, spreadOf } from './deblur';
import { areAlike, eanEnds, FEWEST_STRIPES, type Ends } from './ean-ends';
import { fitEan } from './ean-fit';
import { edgesByDepth, edgesOf, type Edges } from './edges';
import type { Region } from './locate';
import type { Picture } from './picture';
import type { Quagga } from './quagga';
import type { LinearSymbology, RawRead } from './read';
import { SAMPLES_PER_PIXEL, scanLine, sharpen } from './scan-line';
import { EAN_STRIPES, isEven, isWhole, symbologiesFor } from './shapes';
import { drawBars, growthsOf, MIN_STRIPES, stretchesOf, type Stretch } from './stretches';
import { Votes } from './votes';
import { zxingReadsLine } from './zxing';

/** From the middle outwards: a thumb or a glint seldom covers a label's whole height. */
const HEIGHTS = [0.5, 0.3, 0.7, 0.4, 0.6, 0.2, 0.8, 0.1, 0.9];
/** Tried as well when some line was read, but too few to be sure. */
const HEIGHTS_BETWEEN = [0.45, 0.55, 0.35, 0.65, 0.25, 0.75, 0.15, 0.85, 0.03, 0.97];

/** The last resort, for when glare or the picture's edge leaves only a thin band of the bars whole. */
const EVERY_HEIGHT = Array.from({ length: 39 }, (_, index) => (index + 1) / 40);
/** It is worth trying where some line has so many even stripes. */
const MANY_STRIPES = 45;

type Lens = (line: Float32Array) => Edges;

/** One for each kind of picture: sharp, grainy, then more and more out of focus. */
const LENSES: Lens[] = [
  (line) => edgesOf(line, 0.2),
  (line) => edgesOf(sharpen(line, 0.7, 2), 0.12),
  (line) => edgesByDepth(sharpen(line, 0.7, 2)),
  (line) => edgesOf(sharpen(line, 1.3, 3), 0.12),
  (line) => edgesByDepth(sharpen(line, 1.5, 2.5)),
  (line) => edgesOf(sharpen(line, 2.2, 4), 0.1),
  (line) => edgesOf(sharpen(line, 3.5, 5), 0.1),
];
const SLOW_LENSES: Lens[] = [1, 1.25, 0.8].map((share) => (line) => {
  const spread = share * spreadOf(line);
  const isSharp = spread < 0.7 * SAMPLES_PER_PIXEL;
  return isSharp ? [] : edgesOf(deblur(line, spread), 0.15);
});

/** Fitting is slow, so it goes on to more lines only as they look like an EAN. */
const FIRST_FITS = 2;

/** A line that was read as an EAN between these ends. */
interface FittedLine extends Ends {
  height: number;
}

/** The lines across one patch of stripes, and what they have been read as. */
class Poll {
  /** Counted apart, since a library's label is often stuck right beside the publisher's barcode. */
  readonly labels = new Votes();
  readonly eans = new Votes();
  /** Some line has had an EAN's stripes, whether or not they could be read. */
  hasSeenEan = false;
  private readonly lines = new Map<number, { line: Float32Array; stripes: number }>();

  constructor(
    private readonly picture: Picture,
    private readonly region: Region,
    private readonly quagga: Quagga,
  ) {}

  isSettled(): boolean {
    return this.labels.isSettled() || this.eans.isSettled();
  }

  isInDoubt(): boolean {
    return !this.isSettled() && (this.labels.isInDoubt() || this.eans.isInDoubt());
  }

  async read(heights: number[], lenses: Lens[]): Promise<void> {
    for (const lens of lenses) {
      if (this.eans.isSettled() && !this.labels.isInDoubt()) return;
      for (const height of heights) {
        if (this.labels.isSettled()) return;
        const line = this.lineAt(height);
        if (line) await this.readEdges(height, lens(line));
      }
    }
  }

  fit(): void {
    const fitted = this.fitWhereEndsShow();
    if (!this.eans.winner()) this.fitBeside(fitted);
  }

  /** Glare or print can hide the bars' ends on most lines, so a line that was read lends its own. */
  private fitBeside([first, ...others]: FittedLine[]): void {
    if (!first) return;
    const distance = (height: number): number => Math.abs(height - first.height);
    const nearestFirst = [...HEIGHTS, ...HEIGHTS_BETWEEN]
      .filter((height) => ![first, ...others].some((fitted) => fitted.height === height))
      .sort((a, b) => distance(a) - distance(b));
    for (const height of nearestFirst) {
      if (this.isSettled()) return;
      const line = this.lineAt(height, FEWEST_STRIPES);
      const text = line && fitEan(line, first.from, first.to).text;
      if (text) this.eans.add('fit', height, { text, symbology: 'ean13' });
    }
  }

  private fitWhereEndsShow(): FittedLine[] {
    const fitted: FittedLine[] = [];
    const seen: Ends[] = [];
    let tries = FIRST_FITS;
    for (const height of [...HEIGHTS, ...HEIGHTS_BETWEEN]) {
      const isBetween = HEIGHTS_BETWEEN.includes(height);
      if (tries <= 0 || this.isSettled() || (isBetween && seen.length === 0)) break;
      const line = this.lineAt(height, FEWEST_STRIPES);
      if (!line) continue;
      const found = eanEnds(line);
      // A barcode's ends are straight, so they are in the same place on another line.
      const straight = found.filter((ends) => seen.some((other) => areAlike(ends, other, 0.06)));
      seen.push(...found);
      for (const { from, to } of straight) {
        const { text, isPromising } = fitEan(line, from, to);
        if (text) {
          this.eans.add('fit', height, { text, symbology: 'ean13' });
          fitted.push({ height, from, to });
          break;
        }
        tries -= isPromising ? 0.4 : 1;
      }
    }
    return fitted;
  }

  /** Print and patterns make stripes too, but seldom an even run between two straight ends. */
  hasMargins(): boolean {
    const seen: Ends[] = [];
    for (const height of HEIGHTS.slice(0, 5)) {
      const line = this.lineAt(height);
      const found = line ? stretchesOf(edgesOf(line, 0.08)).filter(isEven) : [];
      if (found.some((ends) => seen.some((other) => areAlike(ends, other, 0.04)))) return true;
      seen.push(...found);
    }
    return false;
  }

  hasManyStripes(): boolean {
    return HEIGHTS.some((height) => {
      const line = this.lineAt(height);
      const found = line ? stretchesOf(edgesOf(line, 0.12)) : [];
      return found.some((stretch) => stretch.widths.length >= MANY_STRIPES && isEven(stretch));
    });
  }

  hasStripes(): boolean {
    return HEIGHTS.some((height) => this.lineAt(height, FEWEST_STRIPES));
  }

  /** Undefined where there are too few stripes for a barcode, as on a door frame. */
  private lineAt(height: number, fewest = MIN_STRIPES): Float32Array | undefined {
    let known = this.lines.get(height);
    if (!known) {
      const line = scanLine(this.picture, this.region, height);
      known = { line, stripes: edgesOf(line, 0.08).length - 1 };
      this.lines.set(height, known);
    }
    return known.stripes >= fewest ? known.line : undefined;
  }

  private async readEdges(height: number, edges: Edges): Promise<void> {
    const done: Ends[] = [];
    for (const stretch of stretchesOf(edges).sort((a, b) => b.widths.length - a.widths.length)) {
      if (done.some(({ from, to }) => from <= stretch.from && stretch.to <= to)) continue;
      this.hasSeenEan ||= stretch.widths.length === EAN_STRIPES && stretch.margin > 1.4;
      const wanted = symbologiesFor(stretch);
      if (wanted.length === 0) continue;
      if (wanted.includes('ean13') && this.eans.isSettled()) {
        done.push(stretch);
        continue;
      }
      if (await this.readStretch(height, stretch, wanted)) done.push(stretch);
    }
  }

  private async readStretch(
    height: number,
    stretch: Stretch,
    wanted: LinearSymbology[],
  ): Promise<boolean> {
    // The other kinds have narrow stripes in every character.
    const growths = growthsOf(stretch).slice(0, wanted.includes('code128') ? 2 : 1);
    for (const growth of growths) {
      const bars = drawBars(stretch, growth);
      const byZxing = await zxingReadsLine(bars, wanted);
      const [read] = byZxing.length > 0 ? byZxing : this.quagga(bars, wanted);
      if (!read || !isWhole(read, stretch)) continue;
      const votes = read.symbology === 'ean13' ? this.eans : this.labels;
      votes.add(byZxing.length > 0 ? 'zxing' : 'quagga', height, read);
      return true;
    }
    return false;
  }
}

/**
 * What most lines across each patch agree on. The slow ways wait until the quick find no label.
 *
 * @param hasLabel One has been found by other means.
 */
export async function readRegions(
  picture: Picture,
  regions: Region[],
  quagga: Quagga,
  hasLabel: boolean,
): Promise<RawRead[]> {
  const polls = regions.map((region) => new Poll(picture, region, quagga));
  for (const poll of polls) {
    await poll.read(HEIGHTS, LENSES);
    if (poll.isInDoubt()) await poll.read(HEIGHTS_BETWEEN, LENSES);
  }
  for (const poll of polls.filter((each) => each.hasStripes()).slice(0, 2)) {
    if (hasLabel || polls.some(({ labels }) => labels.isSettled())) break;
    poll.fit();
    if (!poll.isSettled() && poll.hasMargins()) await poll.read(HEIGHTS.slice(0, 3), SLOW_LENSES);
    if (poll.isInDoubt()) await poll.read(HEIGHTS.slice(3), SLOW_LENSES);
    if (poll !== polls[0] || poll.isSettled() || !poll.hasManyStripes()) continue;
    await poll.read(EVERY_HEIGHT, LENSES.slice(1, 2));
    if (poll.isSettled() || !(poll.isInDoubt() || poll.hasSeenEan)) continue;
    await poll.read(EVERY_HEIGHT, LENSES);
  }
  return polls.flatMap(({ labels, eans }) => [labels.winner() ?? [], eans.winner() ?? []].flat());
}
