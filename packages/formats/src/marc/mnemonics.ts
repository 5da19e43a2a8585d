/** MARCMaker's names for the MARC-8 characters beyond ASCII, in byte order from the first. */
const RUNS: readonly (readonly [firstByte: number, names: string])[] = [
  [0x1b, 'esc'],
  [0x8d, 'joiner nonjoin'],
  [
    0xa1,
    'Lstrok Ostrok Dstrok THORN AElig OElig softsign middot flat reg plusmn Ohorn Uhorn mlrhring',
  ],
  [0xb0, 'mllhring lstrok ostrok dstrok thorn aelig oelig hardsign inodot pound eth'],
  [0xbc, 'ohorn uhorn'],
  [0xc0, 'deg scriptl phono copy sharp iquest iexcl szlig euro'],
  [
    0xe0,
    'hooka grave acute circ tilde macr breve dot uml caron ring llig rlig rcommaa dblac candra',
  ],
  [0xf0, 'cedil ogon dotb dbldotb ringb dblunder under commab rcedil breveb ldbltil rdbltil'],
  [0xfe, 'commaa'],
];
const SYNTAX = { dollar: '$', bsol: '\\', lcub: '{', rcub: '}' };
const BYTES = new Map<string, string>([
  ...Object.entries(SYNTAX),
  ...RUNS.flatMap(([first, names]) =>
    names.split(' ').map((name, index) => [name, String.fromCharCode(first + index)] as const),
  ),
]);
const NAMES = new Map(Object.entries(SYNTAX).map(([name, character]) => [character, name]));

function bytesOf(name: string): string | undefined {
  if (/^[\dA-F]{2}$/.test(name)) return String.fromCharCode(Number.parseInt(name, 16));
  // A letter with its accent in one name: {eacute}, {Ouml}.
  const accent = BYTES.get(name.slice(1)) ?? '';
  return BYTES.get(name) ?? (accent >= '\xe0' ? accent + name.charAt(0) : undefined);
}

/** Replaces each `{name}` with its MARC-8 bytes. Braces around anything else are plain text. */
export function expandMnemonics(text: string): string {
  return text.replace(/\{(\w{2,9})\}/g, (whole, name: string) => bytesOf(name) ?? whole);
}

/** Hides the characters that mean something in a .mrk file. */
export function escapeSyntax(text: string): string {
  if (!/[$\\{}\r\n]/.test(text)) return text;
  return text.replace(/[$\\{}\r\n]/g, (character) => {
    const name = NAMES.get(character);
    return name ? `{${name}}` : ' ';
  });
}
