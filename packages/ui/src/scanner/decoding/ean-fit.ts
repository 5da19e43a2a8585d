import { bestPath, digitsOf, inkedModules, MODULES, type Path } from './ean-trellis';
import { leastSquares } from './least-squares';
import { bell, blur, blurredAt, valueAt } from './scan-line';

/** The model has so many samples to a module, and takes in so many modules of each margin. */
const DENSITY = 2;
const MARGIN = 4;
const SAMPLES = (MODULES + 2 * MARGIN) * DENSITY;
/** From -1 at the first bar to 1 at the last. */
const PLACES = new Float32Array(SAMPLES).map(
  (_, index) => (2 * (index / DENSITY - MARGIN)) / MODULES - 1,
);
const POWERS = [0, 1, 2, 3].map((power) => PLACES.map((place) => place ** power));

/** Blur, in modules. */
const [LEAST_SPREAD, FIRST_SPREAD, MOST_SPREAD] = [0.5, 1, 2.2];
/** First guesses, in modules: how far out each end is, and how far a slant moves the middle. */
const END_ERRORS = [-0.8, 0, 0.8];
const BENDS = [-2.4, -1.2, 0, 1.2, 2.4];
const GUESSES_KEPT = 3;
const ROUNDS = 4;
/** The share of the stripes' variation that the model may leave unexplained. */
const MAX_MISFIT = 0.04;
const GAMMA = 1.9;
const PROMISING = 0.08;
const HOPELESS = 0.25;
/** How many times worse any other digits must fit. */
const MIN_LEAD = 1.2;

/** Coefficients, from the constant up, of a function of the place along the barcode. */
type Curve = number[];

interface Model {
  /** Where in the line each place is. */
  position: Curve;
  paper: Curve;
  /** Ink's brightness less the paper's. */
  ink: Curve;
  spread: number;
}

interface Fit {
  model: Model;
  path: Path;
  misfit: number;
}

function at(curve: Curve, place: number): number {
  let value = 0;
  for (let power = curve.length - 1; power >= 0; power -= 1)
    value = value * place + (curve[power] ?? 0);
  return value;
}

function sample(line: Float32Array, { position }: Model): Float32Array {
  return PLACES.map((place) => valueAt(line, at(position, place)));
}

function sampleOfModule(module: number): number {
  return (module + MARGIN + 0.5) * DENSITY;
}

/** Kept between calls of `decode`, which are many. */
const darkness = new Float32Array(SAMPLES);
const modules = new Float32Array(MODULES);

/** The likeliest digits under a model, and how far their bars are from the line. */
function decode(line: Float32Array, model: Model): Fit {
  let square = 0;
  for (let index = 0; index < SAMPLES; index += 1) {
    const place = PLACES[index] ?? 0;
    const value = valueAt(line, at(model.position, place));
    const dark = (value - at(model.paper, place)) / at(model.ink, place);
    darkness[index] = dark;
    square += (dark * dark) / DENSITY;
  }
  const weights = bell(model.spread * DENSITY);
  for (let module = 0; module < MODULES; module += 1)
    modules[module] = blurredAt(darkness, sampleOfModule(module), weights);
  const path = bestPath(modules, model.spread);
  return { model, path, misfit: square + path.cost };
}

/** Moves the model's position, light and blur towards the line, taking the digits as right. */
function refine(line: Float32Array, { model, path }: Fit): Fit {
  const dots = new Float32Array(SAMPLES);
  for (const module of inkedModules(path)) dots[sampleOfModule(module)] = DENSITY;
  const bars = blur(dots, model.spread * DENSITY);
  const beside = (index: number, step: number): number => bars[index + step] ?? 0;
  const slope = bars.map((_, index) => ((beside(index, 1) - beside(index, -1)) * DENSITY) / 2);
  const bend = bars.map(
    (bar, index) => (beside(index, 1) + beside(index, -1) - 2 * bar) * DENSITY ** 2,
  );
  const times = (values: Float32Array, count: number): Float32Array[] =>
    POWERS.slice(0, count).map((power) =>
      power.map((factor, index) => factor * (values[index] ?? 0)),
    );

  const seen = sample(line, model);
  const terms = [...POWERS, ...times(bars, 3), ...times(slope, 4), bend];
  const { amounts, error } = leastSquares(terms, seen);
  const [paper, ink, shift] = [amounts.slice(0, 4), amounts.slice(4, 7), amounts.slice(7, 11)];
  const depth = ink[0] ?? -1;
  const moduleWidth = (2 * (model.position[1] ?? 0)) / MODULES;
  const position = shift.map(
    (amount, power) => (model.position[power] ?? 0) - (moduleWidth * amount) / depth,
  );
  const variance = model.spread ** 2 + (2 * (amounts[11] ?? 0)) / depth;
  const spread = Math.round(10 * Math.sqrt(Math.max(LEAST_SPREAD ** 2, variance))) / 10;

  const [first, last] = [MARGIN * DENSITY, SAMPLES - MARGIN * DENSITY];
  const light = POWERS.map((power) => power.subarray(first, last));
  const variation = leastSquares(light, seen.subarray(first, last)).error;
  return {
    model: { position, paper, ink, spread: Math.min(MOST_SPREAD, spread || FIRST_SPREAD) },
    path,
    misfit: depth < 0 ? error / variation : Infinity,
  };
}

function firstGuesses(line: Float32Array, from: number, to: number): Model[] {
  const moduleWidth = (to - from) / MODULES;
  const before = valueAt(line, from - 3 * moduleWidth);
  const after = valueAt(line, to + 3 * moduleWidth);
  const paper = [(before + after) / 2, (after - before) / 2];
  // About half of an EAN is ink.
  const darkest = (place: number): number => {
    const half = PLACES.filter((other) => Math.abs(other - place) < 0.5);
    const depths = half.map(
      (other) => valueAt(line, from + ((other + 1) * (to - from)) / 2) - at(paper, other),
    );
    return (2 * depths.reduce((sum, depth) => sum + depth)) / half.length;
  };
  const [left, right] = [darkest(-0.5), darkest(0.5)];
  const ink = [(left + right) / 2, right - left];

  return END_ERRORS.flatMap((early) =>
    END_ERRORS.flatMap((late) =>
      BENDS.map((bend) => {
        const [start, end] = [from + early * moduleWidth, to + late * moduleWidth];
        const position = [
          (start + end) / 2 + bend * moduleWidth,
          (end - start) / 2,
          -bend * moduleWidth,
        ];
        return { position, paper, ink, spread: FIRST_SPREAD };
      }),
    ),
  );
}

function byMisfit(a: Fit, b: Fit): number {
  return a.misfit - b.misfit;
}

function improve(line: Float32Array, guess: Fit): Fit {
  let fit = refine(line, guess);
  for (let round = 0; round < ROUNDS && fit.misfit < HOPELESS; round += 1) {
    const next = refine(line, decode(line, fit.model));
    if (!(next.misfit < fit.misfit)) break;
    const isStill = next.misfit > 0.9 * fit.misfit;
    fit = next;
    if (isStill) break;
  }
  return fit;
}

export interface EanFit {
  text?: string;
  /** The line is enough like an EAN for others near it to be worth trying. */
  isPromising: boolean;
}

function fitLine(line: Float32Array, from: number, to: number): EanFit {
  const fits = [firstGuesses(line, from, to), firstGuesses(line, to, from)]
    .flatMap((models) =>
      models
        .map((model) => decode(line, model))
        .sort(byMisfit)
        .slice(0, GUESSES_KEPT),
    )
    .sort(byMisfit)
    .filter((guess, _, [first = guess]) => guess.misfit < 1.6 * first.misfit)
    .map((guess) => improve(line, guess));
  const [best, ...others] = fits.filter(({ misfit }) => misfit >= 0).sort(byMisfit);
  if (!best) return { isPromising: false };
  const rival = others.find(({ path }) => path.choices.join() !== best.path.choices.join());
  const isClear = best.misfit <= MAX_MISFIT && (rival?.misfit ?? 1) > MIN_LEAD * best.misfit;
  return { text: isClear ? digitsOf(best.path) : undefined, isPromising: best.misfit < PROMISING };
}

/**
 * Reads an EAN-13 too blurred to have edges, by finding the digits whose bars would blur into the
 * line. It lies between `from` and `to`, either way up.
 */
export function fitEan(raw: Float32Array, from: number, to: number): EanFit {
  const line = blur(raw, Math.max(0.3, (to - from) / MODULES / 5));
  const asStored = fitLine(line, from, to);
  if (asStored.text || !asStored.isPromising) return asStored;
  // A lens blurs light, which a camera then stores on a curve that thins the bars.
  const light = line.map((value) => 255 * (value / 255) ** GAMMA);
  return { text: fitLine(light, from, to).text, isPromising: true };
}
