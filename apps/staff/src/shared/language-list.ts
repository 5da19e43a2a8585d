import type { Option } from '@carrel/ui';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
let namedCodes: string[] | undefined;

/**
 * Every two-letter language that has a name, and those that are given. Browsers give some codes the
 * same name, as `ak` and `tw` are both Akan: one is listed, unless both are given.
 */
export function languageList(nameOf: (code: string) => string, given: string[]): Option[] {
  namedCodes ??= LETTERS.flatMap((first) => LETTERS.map((second) => first + second)).filter(
    (code) => nameOf(code) !== code && Intl.getCanonicalLocales(code)[0] === code,
  );
  const options: Option[] = [];
  const names = new Set<string>();
  for (const code of new Set(given)) {
    const name = nameOf(code);
    options.push({ value: code, label: names.has(name) ? `${name} (${code})` : name });
    names.add(name);
  }
  for (const code of namedCodes) {
    const name = nameOf(code);
    if (names.has(name)) continue;
    options.push({ value: code, label: name });
    names.add(name);
  }
  return options;
}
