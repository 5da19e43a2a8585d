import { toIsbn13 } from '@carrel/domain';

const ADDRESS = /\b(?:https?:\/\/|www\.|doi:\s*10\.)\S+/gi;
const ISBN = /(?<![\d-])(?:97[89][- ]?)?(?:\d[- ]?){9}[\dX](?![\d-])/gi;
/** HTML tags, LaTeX commands, and the field names of BibTeX and RIS. */
const MARKUP =
  /<\/?[a-z]+>|\\[a-z]+|@[a-z]+\{[^,]*|\b[a-z]+\s*=(?=\s*[{"\d])|\b[A-Z][A-Z1] {1,2}-(?= |$)/gi;
const YEAR = /\b(?:1[5-9]|20)\d\d[a-z]?\b|\bn\.d\./;
const INITIALS = /\p{Lu}\p{Ll}+,? \p{Lu}\.|\b\p{Lu}\. ?\p{Lu}\p{Ll}/u;
const PAGES = /\b(?:pp?|ch|eds?|trans|trad)\.|\bet al\b/i;
const PUNCTUATION = /[,.;:()"“/]/g;

export interface Pasted {
  /** Without addresses, ISBNs and markup. */
  text: string;
  isbns: string[];
  isCitation: boolean;
}

/** Citation styles are too many to parse. Their noise is cleared, and ranking finds the title. */
export function readPasted(typed: string): Pasted {
  const isbns: string[] = [];
  const text = typed
    .replace(ADDRESS, ' ; ')
    .replace(MARKUP, ' ; ')
    .replace(ISBN, (digits) => {
      const isbn = toIsbn13(digits);
      if (isbn) isbns.push(isbn);
      return isbn ? ' ; ' : digits;
    });
  const marks = text.match(PUNCTUATION)?.length ?? 0;
  const signs = [YEAR, INITIALS, PAGES].filter((sign) => sign.test(text)).length;
  const words = text.match(/[\p{L}\d]{2,}/gu)?.length ?? 0;
  return { text, isbns, isCitation: signs > 0 && marks + signs >= 4 && words >= 3 };
}
