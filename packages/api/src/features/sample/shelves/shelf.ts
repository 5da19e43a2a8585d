/** One part of the sample catalog. */
export interface Shelf {
  category: string;
  rack: string;
  /** The start of its call numbers. */
  mark: string;
  language?: string;
  /** A book a line: title | authors | year first published | subject | summary. */
  books: string;
}
