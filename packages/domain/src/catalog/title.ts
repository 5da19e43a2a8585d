/** What a catalog record says about a work. */
export interface TitleDetails {
  /** The whole title, with its subtitle after a colon. */
  title: string;
  /** The title in its original script, and other titles that the work is known by. */
  alternateTitles: string[];
  authors: string[];
  /** The authors' names in their original script. */
  alternateAuthors: string[];
  /** Valid ISBN-13s, digits only. */
  isbns: string[];
  /** Valid ISSNs, as printed: `0028-0836`. */
  issns: string[];
  publisher: string | null;
  /** `YYYY`, `YYYY-MM` or `YYYY-MM-DD`; a year before the common era has a minus sign. */
  publicationDate: string | null;
  edition: string | null;
  /** A BCP 47 language code, in its shortest form: `en`, `es`, `grc`. */
  language: string | null;
  pages: number | null;
  subjects: string[];
  category: string | null;
  tags: string[];
  series: string | null;
  /** Its place in the series, as catalogued: `4`, `2.5`, `v. 3`. */
  seriesNumber: string | null;
  summary: string | null;
}

export const BLANK_TITLE: Omit<TitleDetails, 'title'> = {
  alternateTitles: [],
  authors: [],
  alternateAuthors: [],
  isbns: [],
  issns: [],
  publisher: null,
  publicationDate: null,
  edition: null,
  language: null,
  pages: null,
  subjects: [],
  category: null,
  tags: [],
  series: null,
  seriesNumber: null,
  summary: null,
};

export function publicationYear(publicationDate: string | null): number | null {
  return publicationDate === null ? null : Number.parseInt(publicationDate, 10);
}
