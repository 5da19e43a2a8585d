import { phrase } from '@carrel/domain';
import { CONDITION_WORDS, COPY_FLAGS, FORMAT_WORDS, STATUS_WORDS } from '../words/copy-words';
import { FLAG_WORDS } from '../words/flag-words';
import { BARCODE_HEADERS, BRANCH_HEADERS, field } from './field';

/** These never number a copy. */
export const TITLE_ID_HEADERS = ['=biblionumber', 'bib-id'];

export const CATALOG_FIELDS = {
  title: field(
    phrase('Title'),
    'title book-name =title-subtitle copy-name? book? books? name?',
    'text',
  ),
  subtitle: field(phrase('Subtitle'), 'subtitle sub-title titelzusatz', 'text'),
  alternateTitles: field(phrase('Other titles'), 'alternate-titles other-title', 'text'),
  authors: field(
    phrase('Authors'),
    `author primary-author author-editor by written-by author-1 other-authors author-2 author-3
    author-last-first~ author-last-first-name~ author-surname-firstname~ author-surname-name~ =authorlf~ author-sort~`,
    'text',
  ),
  authorFirstName: field(
    phrase("Author's first name"),
    'author-first author-firstname first-name firstname',
    'text',
  ),
  authorMiddleName: field(
    phrase("Author's middle name"),
    'author-middle middle-name middle',
    'text',
  ),
  authorLastName: field(
    phrase("Author's last name"),
    'author-last author-surname last-name surname',
    'text',
  ),
  editors: field(phrase('Editors, where there is no author'), 'editors editor edited-by', 'text'),
  alternateAuthors: field(phrase('Authors in their own script'), 'alternate-authors', 'text'),
  isbns: field(
    phrase('ISBN'),
    `isbn-13 ean-isbn-13 ean isbn isbn-10 upc-isbn-10 isbn-issn isbn-number isbn-code isbn-id
    standard-number?`,
    'isbn',
  ),
  issns: field(phrase('ISSN'), 'issn issn-number print-issn online-issn =pissn =eissn =issnl'),
  identifiers: field(phrase('Identifiers (isbn:…)'), 'identifiers?'),
  publisher: field(
    phrase('Publisher'),
    'publisher published-by publisher-code publisher-place publisher-house imprint editor? edition? =publication?',
    'text',
  ),
  imprint: field(
    phrase('Publisher and year together'),
    '=publication? imprint? publisher-year? publisher-place-year?',
    'text',
  ),
  publicationDate: field(
    phrase('Publication date'),
    `publication-date pub-date published publication-year pub-year year edition-year edition-date
    copyright-date copyright-year copyright original-publication-year original-publication-date
    first-published first-publication-year first-publication-date date?`,
    'year',
  ),
  edition: field(phrase('Edition'), 'edition edition-number', 'edition'),
  language: field(phrase('Language'), 'language language-code', 'language'),
  pages: field(phrase('Pages'), 'pages number-of-pages page-count length?', 'count'),
  subjects: field(phrase('Subjects'), 'subjects', 'text'),
  category: field(phrase('Category'), 'category genre genre-category type?', 'text'),
  tags: field(
    phrase('Tags'),
    'tags bookshelves key-words cles palabras-clave palavras-chave kata-kunci parole-chiave',
    'text',
  ),
  series: field(phrase('Series'), 'series series-title group?', 'text'),
  seriesNumber: field(
    phrase('Number in series'),
    `series-number series-index series-position series-order series-sequence series-volume
    series-part in-series book-in-series book-number-in-series`,
  ),
  summary: field(phrase('Summary'), 'summary summary-note description comments?', 'prose'),
  barcodes: field(phrase('Barcode'), `${BARCODE_HEADERS} code?~`, 'label'),
  quantity: field(
    phrase('Number of copies'),
    'copies quantity number-of-copies copy-count copies-count number-of-books? books-count?',
    'quantity',
  ),
  format: field(
    phrase('Format'),
    'format format-type item-type material-type document-type? material? medium? type?',
    FORMAT_WORDS,
  ),
  condition: field(
    phrase('Condition'),
    'condition condition-state physical-condition physical-state state? status?',
    CONDITION_WORDS,
  ),
  price: field(
    phrase('Price'),
    `replacement-price replacement-value price purchase-price list-price unit-price value? amount?`,
    'amount',
  ),
  purchaseDate: field(
    phrase('Purchase date'),
    `purchase-date purchased accession-date original-purchase-date registration-date? date-added?
    added? accession? date?`,
    'date',
  ),
  callNumber: field(
    phrase('Call number'),
    `call-number call shelfmark shelf-mark signatura-topografica local-call-number other-call-number
    classification classification-number classification-code dewey-decimal class-number lc-class
    lc-classification class?`,
    'callNumber',
  ),
  cutter: field(phrase('Second part of the call number'), 'cutter cutter-number author-mark'),
  rack: field(phrase('Rack'), 'rack rack-number rack-code rack-location'),
  shelf: field(
    phrase('Shelf'),
    'shelf shelf-number shelf-location location location-code sub-location',
  ),
  collection: field(phrase('Collection'), 'collection collection-code collection-type section?'),
  issue: field(phrase('Issue or volume'), 'issue volume volume-number issue-number'),
  branch: field(phrase('Branch'), BRANCH_HEADERS),
  status: field(
    phrase('Copy status'),
    'status loan-status circulation-status state? available? condition?',
    STATUS_WORDS,
  ),
  lost: field(phrase('Lost'), 'lost lost-status lost-date is-lost', COPY_FLAGS.lost),
  withdrawn: field(
    phrase('Withdrawn'),
    'withdrawn withdrawn-status withdrawn-date is-withdrawn',
    COPY_FLAGS.withdrawn,
  ),
  damaged: field(phrase('Damaged'), 'damaged damaged-status is-damaged', COPY_FLAGS.damaged),
  referenceOnly: field(
    phrase('Reference only'),
    'reference-only not-for-loan not-lendable is-reference reference? circulation-type? loan-type?',
    COPY_FLAGS.reference,
  ),
  lendable: field(phrase('May be lent'), 'lendable', COPY_FLAGS.lendable),
  rare: field(phrase('Rare'), 'rare', FLAG_WORDS),
  link: field(phrase('Link of an ebook'), 'link ebook-link'),
  note: field(
    phrase('Note on the copy'),
    'note public-note nonpublic-note private-note internal-note comments',
  ),
  sourceId: field(
    phrase('Record number'),
    [...TITLE_ID_HEADERS, 'record-id record-number book-id gutenberg-id object-id uuid id?'].join(
      ' ',
    ),
  ),
  carrelId: field(phrase('Carrel id'), '=carrelid'),
};
export type CatalogField = keyof typeof CATALOG_FIELDS;

/** SLiMS exports have no header, and these columns in this order. */
export const SLIMS_HEADERS = `title gmd_name edition isbn_issn publisher_name publish_year collation
  series_title call_number language_name place_name classification abstract image sor authors topics
  item_code`.split(/\s+/);
