/**
 * The type of a JSON value, written to be read:
 *
 * - plain values are one string, such as `number | null` or `'open' | 'lost'`;
 * - an object has its fields, with `?` after an optional one and `*` for any key;
 * - a list is an object with the one field `[]`;
 * - an array holds alternatives.
 */
export type Shape = string | Fields | Shape[];

export interface Fields {
  [name: string]: Shape;
}

/** Nothing is promised of such a value. */
export const UNKNOWN = 'unknown';

export function alternativesOf(shape: Shape): (string | Fields)[] {
  if (Array.isArray(shape)) return shape.flatMap(alternativesOf);
  return typeof shape === 'string' ? shape.split(' | ') : [shape];
}

/** The shortest way to write that a value is one of these, whatever order they come in. */
export function oneOf(shapes: Shape[]): Shape {
  const all = shapes.flatMap(alternativesOf);
  if (all.includes(UNKNOWN)) return UNKNOWN;
  const plain = new Set(all.filter((each) => typeof each === 'string'));
  const objects = new Set(all.flatMap((each) => (isFields(each) ? JSON.stringify(each) : [])));
  const isAbsence = (name: string): number => Number(name === 'null' || name === 'undefined');
  const names = [...plain].toSorted().toSorted((one, other) => isAbsence(one) - isAbsence(other));
  const parts: Shape[] = [...objects].toSorted().map((text) => JSON.parse(text));
  if (names.length > 0) parts.push(names.join(' | '));
  return parts.length > 1 ? parts : (parts[0] ?? 'never');
}

export function isFields(alternative: string | Fields): alternative is Fields {
  return typeof alternative !== 'string';
}
