const ACCENTS: Record<string, string> = {
  '`': '\u0300',
  "'": '\u0301',
  '^': '\u0302',
  '~': '\u0303',
  '=': '\u0304',
  u: '\u0306',
  '.': '\u0307',
  '"': '\u0308',
  h: '\u0309',
  r: '\u030a',
  H: '\u030b',
  v: '\u030c',
  d: '\u0323',
  c: '\u0327',
  k: '\u0328',
  b: '\u0331',
};
// not translated: LaTeX's names, each with its character
const SIGNS = new Map(
  `ss=ß ae=æ AE=Æ oe=œ OE=Œ o=ø O=Ø aa=å AA=Å l=ł L=Ł i=ı j=ȷ dh=ð DH=Ð dj=đ DJ=Đ th=þ TH=Þ ng=ŋ
  S=§ P=¶ pounds=£ sterling=£ euro=€ copyright=© registered=® trademark=™ degree=° dag=† dots=…
  ldots=… ellipsis=… endash=– emdash=— quoteleft=‘ quoteright=’ quotedblleft=“ quotedblright=”
  quotesingle=' quotedbl=" guillemotleft=« guillemotright=» glqq=„ grqq=“ exclamdown=¡
  questiondown=¿ less=< greater=> bar=| backslash=\\ underscore=_ asciitilde=~ asciicircum=^
  ampersand=& dollar=$ braceleft={ braceright=} slash=/ hyphen=- times=× pm=± cdot=· infty=∞ ordfeminine=ª
  ordmasculine=º TeX=TeX LaTeX=LaTeX LaTeXe=LaTeX2e BibTeX=BibTeX alpha=α beta=β gamma=γ delta=δ
  epsilon=ε zeta=ζ eta=η theta=θ iota=ι kappa=κ lambda=λ mu=μ nu=ν xi=ξ pi=π rho=ρ sigma=σ tau=τ
  phi=φ chi=χ psi=ψ omega=ω Gamma=Γ Delta=Δ Theta=Θ Lambda=Λ Pi=Π Sigma=Σ Phi=Φ Psi=Ψ Omega=Ω`
    .split(/\s+/)
    .map((pair) => pair.split('=') as [string, string]),
);
const LIGATURES: Record<string, string> = {
  '---': '—',
  '--': '–',
  '``': '“',
  "''": '”',
  '?`': '¿',
  '!`': '¡',
  '~': ' ',
};
/** Commands that only change the type, or that guide sorting and line breaks. */
const STYLE = new RegExp(
  '^(text(bf|it|sl|sc|tt|rm|sf|up|normal|su(per|b)script)|math[a-z]+|mkbib[a-z]+' +
    '|emph|em|it|bf|sl|sc|tt|rm|sf|itshape|bfseries|scshape' +
    '|mbox|hbox|url|enquote|ensuremath|relax|protect|small|xspace)$',
);

const ACCENTED =
  /\\(?:([`'^~=."])|([uhrHvdckb])(?![a-zA-Z]))\s*(?:\{\s*(\\[a-zA-Z]+|\p{L}\p{M}*)\s*\}|(\\[a-zA-Z]+\s*|\p{L}\p{M}*))/gu;
const TOKEN = /\\([a-zA-Z]+)(\s*)|\\(.)|---?|``|''|[?!]`|[{}~]|\$(?!\d+[.,]\d\d)/gs;

function signOf(name: string): string | undefined {
  return SIGNS.get(name) ?? SIGNS.get(name.replace(/^text/, ''));
}

function withAccents(latex: string): string {
  return latex.replace(ACCENTED, (whole, sign?: string, letter?: string, ...rest: string[]) => {
    const written = (rest[0] ?? rest[1] ?? '').trim();
    // The dotless i and j are there only to carry the accent.
    const base = /^\\[^ij]/.test(written) ? signOf(written.slice(1)) : written.replace('\\', '');
    return base ? base + ACCENTS[sign ?? letter ?? ''] : whole;
  });
}

/** The text that LaTeX would print. A command that is not known stays as it is written. */
export function plainText(latex: string): string {
  // Twice, for a letter with two accents.
  const accented = withAccents(withAccents(latex.replace(/\\noopsort\s*\{[^{}]*\}/g, '')));
  const text = accented.replace(TOKEN, (whole, name?: string, space?: string, escaped?: string) => {
    if (name) return signOf(name) ?? (STYLE.test(name) ? '' : `\\${name}${space || ' '}`);
    if (escaped) return escaped.replace(/[\\,;]/, ' ').replace(/[-/@!]/, '');
    return LIGATURES[whole] ?? '';
  });
  return text.replace(/\s+/g, ' ').trim().normalize('NFC');
}
