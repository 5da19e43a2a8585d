import { alternatives, type Procedure, type Schema } from './contract';

type Promised = Omit<Procedure, 'summary'>;

const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'] as const;
const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'] as const;
// Whether one of these allows all that another did cannot be worked out, so any change counts.
const OPAQUE = ['pattern', 'format', 'const', '$ref'] as const;

function tighterLimits(before: Schema, now: Schema): string[] {
  const isWider = now.type === undefined || (before.type === 'integer' && now.type === 'number');
  const values = before.enum ?? [before.const];
  return [
    ...(before.type === now.type || isWider ? [] : ['type']),
    ...UPPER_BOUNDS.filter(
      (bound) => Number(now[bound] ?? Infinity) < Number(before[bound] ?? Infinity),
    ),
    ...LOWER_BOUNDS.filter(
      (bound) => Number(now[bound] ?? -Infinity) > Number(before[bound] ?? -Infinity),
    ),
    ...OPAQUE.filter((keyword) => now[keyword] !== undefined && now[keyword] !== before[keyword]),
    ...(now.enum && !values.every((value) => now.enum?.some((each) => each === value))
      ? ['choices']
      : []),
  ];
}

function narrowedParts(before: Schema, now: Schema, path: string): string[] {
  const fields = Object.entries(before.properties ?? {}).flatMap(([name, field]) => {
    const kept = now.properties?.[name];
    return kept
      ? narrowings(field as Schema, kept as Schema, `${path}.${name}`)
      : `${path}.${name} is gone`;
  });
  const demands = (now.required ?? []).filter((name) => !before.required?.includes(name));
  const inner = (['items', 'additionalProperties'] as const).flatMap((part) =>
    before[part] && now[part]
      ? narrowings(before[part] as Schema, now[part] as Schema, `${path}[]`)
      : [],
  );
  return [...fields, ...demands.map((name) => `${path}.${name} is now required`), ...inner];
}

/** The ways in which an input that was accepted before might now be refused or ignored. */
function narrowings(before: Schema, now: Schema, path: string): string[] {
  return alternatives(before).flatMap((old) => {
    const attempts = alternatives(now).map((candidate) => [
      ...tighterLimits(old, candidate).map((limit) => `${path} has a narrower ${limit}`),
      ...narrowedParts(old, candidate, path),
    ]);
    return attempts.toSorted((first, second) => first.length - second.length)[0] ?? [];
  });
}

function breaksIn(path: string, before: Promised, now: Promised | undefined): string[] {
  if (!now) return [`${path} is gone`];
  const { access } = now;
  const admitsAll =
    access === 'public' ||
    (before.access !== 'public' && before.access.every((role) => access.includes(role)));
  return [
    ...(now.type === before.type ? [] : [`${path} is no longer a ${before.type}`]),
    ...(admitsAll ? [] : [`${path} admits fewer roles`]),
    ...(before.inputIsOptional && !now.inputIsOptional ? [`${path} now needs an input`] : []),
    ...(before.input ? narrowings(before.input, now.input ?? {}, path) : []),
  ];
}

/** What would stop a program written against the released API from working. */
export function breaksBetween(
  released: Record<string, Promised>,
  current: Record<string, Promised>,
): string[] {
  return Object.entries(released).flatMap(([path, before]) =>
    breaksIn(path, before, current[path]),
  );
}
