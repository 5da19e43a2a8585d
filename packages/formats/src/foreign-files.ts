// oxlint-disable no-control-regex -- files are told by their first bytes
import { phrase, say } from '@carrel/domain';
import { FileError } from './file';

/** What tells a kind of file, its name, and the way to a file that Carrel reads. */
type Kind = readonly [sign: RegExp, label: string, wayOut: (label: string) => string];

function exportAgain(label: string): string {
  return say(
    'This file is {label}. Carrel imports CSV, XLSX, XLS, ODS, MARC, RIS and BibTeX: export one of those from the program that made it.',
    { label },
  );
}

function copyTable(label: string): string {
  return say(
    'This file is {label}. Copy its table into a spreadsheet, and save that as XLSX or CSV.',
    { label },
  );
}

function saveAsSheet(label: string): string {
  return say(
    'This file is {label}. Open it in its own program or in LibreOffice, and export the table as XLSX or CSV.',
    { label },
  );
}

function saveAsRis(label: string): string {
  return say('This file is {label}. Open it in Zotero or EndNote, and export it as RIS.', {
    label,
  });
}

function convertToMarc(label: string): string {
  return say(
    'This file is {label}. Export the records as MARC (ISO 2709) or MARCXML, or convert them with MarcEdit.',
    { label },
  );
}

function unpack(label: string): string {
  return say('This file is {label}. Unpack it, and import the file inside.', { label });
}

const WORD = phrase('a Word document');

const BY_START: readonly Kind[] = [
  [/^%PDF/, phrase('a PDF'), exportAgain],
  [/^(.PNG|GIF8|.{6}(JFIF|Exif)|II\*\0|MM\0\*|RIFF.{4}WEBP)/s, phrase('a picture'), exportAgain],
  [
    /^(\x1f\x8b|7z\xbc\xaf|Rar!\x1a|BZh\d1AY|\xfd7zXZ|.{257}ustar)/s,
    phrase('a compressed archive'),
    unpack,
  ],
  [/^SQLite format/, phrase('an SQLite database'), exportAgain],
  [/^.{4}Standard (Jet|ACE) DB/s, phrase('an Access database'), saveAsSheet],
  [
    /^[\x03\x04\x30-\x32\x83\x8b\xf5].[\x01-\x0c][\x01-\x1f].{3}\0.{24}[A-Za-z][^]{9}\0[CNDLMFIT]/s,
    phrase('a dBase table (DBF)'),
    saveAsSheet,
  ],
  [/^\{\\rtf/, phrase('a document in Rich Text Format (RTF)'), copyTable],
  [/^[[{][^]{0,2000}"leader"\s*:/, phrase('MARC in JSON'), convertToMarc],
  [/^(\{\s*"|\[\s*[{[])/, phrase('in JSON'), exportAgain],
  [
    /^(-- .*(dump|SQL)|(CREATE TABLE|INSERT INTO) \S+ ?(\(|VALUES))/i,
    phrase('an SQL dump'),
    exportAgain,
  ],
  [/^%[0A] .*\r?\n%\w /, phrase('in EndNote’s tagged format'), saveAsRis],
  [/^PMID- \d/, phrase('in PubMed’s format'), saveAsRis],
  [
    /^(FN .*\r?\nVR \d|RT \w.*\r?\n[A-Z][A-Z\d] )/,
    phrase('a tagged list of Web of Science or RefWorks'),
    saveAsRis,
  ],
  [
    /^(\d{9} (FMT|LDR) |(LEADER|LDR) +\d{5}[a-z]{2}|\d{5}[a-z]{3}.{12}45.{0,2}\r?\n\d{3} )/,
    phrase('MARC printed as lines of text'),
    convertToMarc,
  ],
  [/^ID;P/, phrase('a SYLK spreadsheet'), saveAsSheet],
  [/^BEGIN:VCARD/i, phrase('a list of contacts (vCard)'), exportAgain],
];

const BY_XML: readonly Kind[] = [
  [/<(\w+:)?ONIXMessage\b/i, phrase('in ONIX'), convertToMarc],
  [/<(\w+:)?mods(Collection)?[\s>]/, phrase('in MODS'), saveAsRis],
  [/<(\w+:)?RDF[\s>]/, phrase('in RDF'), saveAsRis],
  [/<(oai_dc|srw_dc):dc[\s>]|<dublin_core[\s>]/, phrase('in Dublin Core'), convertToMarc],
  [/<ref-type[\s>]/, phrase('in EndNote’s XML'), saveAsRis],
  [/<notice>[^]*<f c="\d{3}"/, phrase('in PMB’s XML'), convertToMarc],
  [/<FMPXMLRESULT[\s>]/, phrase('in FileMaker’s XML'), saveAsSheet],
  [/progid="Word\.Document"/, WORD, copyTable],
  [/<svg[\s>]/, phrase('a picture'), exportAgain],
];

/** By a line of its list of parts, or by its media type. */
const BY_PARTS: readonly Kind[] = [
  [/^word\/document/m, WORD, copyTable],
  [/^ppt\/presentation/m, phrase('a PowerPoint presentation'), copyTable],
  [/opendocument\.(text|presentation)/, phrase('a LibreOffice document'), copyTable],
  [/opendocument\.base|sun\.xml\.base/, phrase('a LibreOffice database'), saveAsSheet],
  [/\.iwa$|(^|\/)Index\.zip$/m, phrase('a document of Apple’s Numbers or Pages'), saveAsSheet],
  [/application\/epub/, phrase('an ebook (EPUB)'), exportAgain],
];

function refuseAny(kinds: readonly Kind[], text: string): void {
  const [, label, wayOut] = kinds.find(([sign]) => sign.test(text)) ?? [];
  if (label && wayOut) throw new FileError('wrong_kind_of_file', wayOut(label));
}

/** Each of these throws for a kind of file that Carrel can name and does not read. */
export function refuseByStart(start: string): void {
  refuseAny(BY_START, start);
}

export function refuseXml(start: string): void {
  refuseAny(BY_XML, start);
}

export function refuseDocument(parts: readonly string[], zip: Buffer): void {
  refuseAny(BY_PARTS, [...parts, zip.toString('latin1', 30, 120)].join('\n'));
}

export function refuseOldDocument(bytes: Buffer): void {
  const has = (stream: string): boolean => bytes.includes(`${stream}\0`, 0, 'utf16le');
  if (has('WordDocument') && !has('Workbook'))
    throw new FileError('wrong_kind_of_file', copyTable(WORD));
}

export function notText(): FileError {
  return new FileError('wrong_kind_of_file', exportAgain(phrase('not text')));
}
