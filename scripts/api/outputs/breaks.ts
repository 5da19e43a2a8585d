import { alternativesOf, isFields, oneOf, UNKNOWN, type Fields, type Shape } from './shape';

interface Field {
  shape: Shape;
  isOptional: boolean;
}

const ABSENCES = ['null', 'undefined', 'never'];

function isChoice(alternative: string | Fields): alternative is string {
  return !isFields(alternative) && alternative.startsWith("'");
}

function kindOf(alternative: string | Fields): string {
  if (isFields(alternative)) return '[]' in alternative ? 'a list' : 'an object';
  return isChoice(alternative) ? 'string' : alternative;
}

/** Whether no field with fixed choices, such as `kind`, tells two objects apart. */
function areAlike(one: Fields, other: Fields): boolean {
  return Object.entries(one).every(([name, shape]) => {
    const [ours, theirs] = [alternativesOf(shape), alternativesOf(other[name] ?? UNKNOWN)];
    const isTag = [...ours, ...theirs].every(isChoice);
    return !isTag || ours.some((choice) => theirs.includes(choice));
  });
}

/** The fields that a program finds in an object that may be any of these. */
function merged(variants: Fields[]): Map<string, Field> {
  const names = variants.flatMap(Object.keys).map((name) => name.replace(/\?$/, ''));
  const fields = new Map<string, Field>();
  for (const name of new Set(names)) {
    const shapes = variants.map((variant) => variant[name] ?? variant[`${name}?`]);
    const shape = oneOf(shapes.filter((each) => each !== undefined));
    fields.set(name, { shape, isOptional: variants.some((variant) => !(name in variant)) });
  }
  return fields;
}

function fieldBreaks(before: Fields[], now: Fields[], path: string): string[] {
  const kept = merged(now);
  return [...merged(before)].flatMap(([name, field]) => {
    const place = name === '[]' ? `${path}[]` : `${path}.${name}`;
    const successor = kept.get(name);
    if (!successor) return field.shape === 'never' ? [] : `${place} is gone`;
    if (successor.isOptional && !field.isOptional) return `${place} may now be missing`;
    return shapeBreaks(field.shape, successor.shape, place);
  });
}

/** Each variant is held against those that a program would take for it. A new one breaks none. */
function variantBreaks(before: Fields[], now: Fields[], path: string): string[] {
  return before.flatMap((variant) => {
    const likeIt = (other: Fields): boolean =>
      kindOf(variant) === kindOf(other) && areAlike(variant, other);
    const successors = now.filter(likeIt);
    const sameKind = now.filter((other) => kindOf(variant) === kindOf(other));
    return fieldBreaks(before.filter(likeIt), successors.length > 0 ? successors : sameKind, path);
  });
}

/** How a program that read such a value before might now misread it. */
export function shapeBreaks(before: Shape, now: Shape, path: string): string[] {
  if (before === UNKNOWN || before === 'undefined' || before === 'never') return [];
  const [was, is] = [alternativesOf(before), alternativesOf(now)];
  const [hadKinds, hasKinds] = [was.map(kindOf), is.map(kindOf)];
  const added = hasKinds.filter((kind) => !hadKinds.includes(kind));
  if (added.length > 0) return [...new Set(added)].map((kind) => `${path} may now be ${kind}`);
  const lost = hadKinds.filter((kind) => !hasKinds.includes(kind) && !ABSENCES.includes(kind));
  if (lost.length > 0) return [...new Set(lost)].map((kind) => `${path} is never ${kind} now`);

  // A choice that is renamed looks like one gone and one new, so one that is gone must count.
  const lostChoices = was.filter(isChoice).filter((choice) => !is.includes(choice));
  const breaks = [
    ...lostChoices.map((choice) => `${path} has lost the choice ${choice}`),
    ...variantBreaks(was.filter(isFields), is.filter(isFields), path),
  ];
  return [...new Set(breaks)];
}

export function outputBreaks(released: Fields, current: Fields): string[] {
  return Object.entries(released).flatMap(([path, before]) => {
    const now = current[path];
    return now === undefined ? `The output of ${path} is gone` : shapeBreaks(before, now, path);
  });
}
