import { phrase } from '@carrel/domain';
import { BARCODE_HEADERS, BRANCH_HEADERS, field } from './field';

export const CATALOG_FIELDS = {
  title: field(
    phrase('Title'),
    'title booktitle titles itemtitle maintitle bookname nameofbook titel titre titulo titolo judul tytul название 书名 書名 タイトル book name',
  ),
  subtitle: field(phrase('Subtitle'), 'subtitle untertitel soustitre subtitulo'),
  alternateTitles: field(
    phrase('Other titles'),
    'alternatetitles alternatetitle alternativetitle othertitle originaltitle',
  ),
  authors: field(
    phrase('Authors'),
    `author authors authorname authornames primaryauthor mainauthor creator creators writer by
    author1 autor autoren autores auteur auteurs autore verfasser pengarang penulis автор 作者 著者
    additionalauthors secondaryauthor otherauthors coauthor author2 author3`,
  ),
  authorFirstName: field(phrase("Author's first name"), 'authorfirstname authorfirst firstname'),
  authorLastName: field(
    phrase("Author's last name"),
    'authorlastname authorlast authorsurname lastname surname',
  ),
  editors: field(phrase('Editors, where there is no author'), 'editor editors'),
  alternateAuthors: field(phrase('Authors in their own script'), 'alternateauthors'),
  isbns: field(
    phrase('ISBN'),
    'isbn13 eanisbn13 ean isbn isbns isbn10 upcisbn10 isbnissn isbnnumber isbnno',
  ),
  identifiers: field(phrase('Identifiers (isbn:…)'), 'identifiers'),
  publisher: field(
    phrase('Publisher'),
    'publisher publishername publishers publishedby publishercode verlag editeur editorial editora editore penerbit',
  ),
  imprint: field(phrase('Publisher and year together'), 'publication'),
  publicationDate: field(
    phrase('Publication date'),
    `publicationdate datepublished publishdate publisheddate pubdate published yearpublished
    publicationyear publishyear yearofpublication dateofpublication pubyear year copyrightdate copyrightyear copyright date
    originalpublicationyear jahr erscheinungsjahr annee ano anno tahun`,
    'date',
  ),
  edition: field(phrase('Edition'), 'edition editionstatement auflage edicion edisi'),
  language: field(
    phrase('Language'),
    'language languages languagecode languagename lang sprache langue idioma lingua bahasa',
  ),
  pages: field(
    phrase('Pages'),
    'pages numberofpages pagecount numpages noofpages length collation seiten paginas',
  ),
  subjects: field(
    phrase('Subjects'),
    'subjects subject subjectheadings topics topic schlagworter sujets materias',
  ),
  category: field(
    phrase('Category'),
    'category genre genres categories kategorie categorie categoria genero',
  ),
  tags: field(phrase('Tags'), 'tags tag keywords bookshelves'),
  series: field(phrase('Series'), 'series seriestitle seriesname serie reihe group'),
  seriesNumber: field(
    phrase('Number in series'),
    `seriesnumber seriesno seriesnum seriesnr seriesindex seriesposition seriesorder seriessequence
    seriesvolume seriesvol seriespart numberinseries numberintheseries noinseries inseries
    positioninseries orderinseries volumeinseries bookinseries booknumberinseries reihennummer
    nummerinderreihe numerodanslaserie numeroenlaserie`,
  ),
  summary: field(
    phrase('Summary'),
    'summary description synopsis abstract annotation comments beschreibung resume descripcion',
  ),
  barcodes: field(phrase('Barcode'), BARCODE_HEADERS),
  quantity: field(
    phrase('Number of copies'),
    'copies quantity qty numberofcopies noofcopies copycount totalcopies anzahl ejemplares exemplaires',
  ),
  format: field(
    phrase('Format'),
    'format binding media formats itemtype materialtype mediatype gmdname gmd type',
  ),
  condition: field(phrase('Condition'), 'condition zustand etat'),
  price: field(
    phrase('Price'),
    'price replacementprice replacementcost cost purchaseprice listprice preis prix precio preco harga',
    'amount',
  ),
  purchaseDate: field(
    phrase('Purchase date'),
    `purchasedate datepurchased purchased acquired dateacquired acquisitiondate dateaccessioned
    originalpurchasedate kaufdatum`,
    'date',
  ),
  callNumber: field(
    phrase('Call number'),
    `callnumber callno call itemcallnumber shelfmark classmark othercallnumber deweydecimal dewey ddc
    classification signatur cote signatura`,
  ),
  rack: field(phrase('Rack'), 'rack racknumber rackno bookcase regal'),
  shelf: field(
    phrase('Shelf'),
    'shelf shelfnumber shelfno shelflocation shelvinglocation location standort ubicacion',
  ),
  collection: field(phrase('Collection'), 'collection ccode'),
  issue: field(phrase('Issue or volume'), 'issue volume vol enumchron'),
  branch: field(phrase('Branch'), BRANCH_HEADERS),
  status: field(phrase('Copy status'), 'status copystatus itemstatus'),
  referenceOnly: field(phrase('Reference only'), 'referenceonly notforloan'),
  rare: field(phrase('Rare'), 'rare'),
  link: field(phrase('Link of an ebook'), 'link ebooklink'),
  note: field(phrase('Note on the copy'), 'note notes copynote itemnotes remarks'),
  sourceId: field(
    phrase('Record number'),
    'recordid recordnumber biblionumber bibid bookid gutenbergid objectid uuid id',
  ),
  carrelId: field(phrase('Carrel id'), 'carrelid'),
};
export type CatalogField = keyof typeof CATALOG_FIELDS;

/** SLiMS exports have no header, and these columns in this order. */
export const SLIMS_HEADERS = `title gmd_name edition isbn_issn publisher_name publish_year collation
  series_title call_number language_name place_name classification abstract image sor authors topics
  item_code`.split(/\s+/);
