import { t } from '../i18n';

/** The fields of the records that two people can edit at once: titles, copies, members and synonyms. */
const FIELD_NAMES: Record<string, string> = {
  title: t('Title'),
  alternateTitles: t('Alternate titles'),
  authors: t('Authors'),
  alternateAuthors: t('Alternate authors'),
  isbns: t('ISBNs'),
  issns: t('ISSNs'),
  publisher: t('Publisher'),
  publicationDate: t('Publication date'),
  edition: t('Edition'),
  language: t('Language'),
  pages: t('Pages'),
  subjects: t('Subjects'),
  category: t('Category'),
  tags: t('Tags'),
  series: t('Series'),
  seriesNumber: t('Number in series'),
  summary: t('Summary'),
  coverId: t('Cover'),

  barcode: t('Barcode'),
  format: t('Format'),
  condition: t('Condition'),
  price: t('Price'),
  purchaseDate: t('Purchase date'),
  callNumber: t('Call number'),
  rack: t('Rack'),
  shelf: t('Shelf'),
  collection: t('Collection'),
  issue: t('Issue // of a magazine'),
  referenceOnly: t('Reference only'),
  rare: t('Rare // of a copy'),
  link: t('Link'),
  note: t('Note'),
  homeBranchId: t('Home branch'),

  name: t('Name'),
  email: t('Email'),
  phone: t('Phone'),
  address: t('Address'),
  tierId: t('Tier'),
  joinedOn: t('Joined on // the name of a field'),
  expiresOn: t('Expires on // the name of a field'),
  noticeChannels: t('Notice channels'),
  keepsHistory: t('Keeps history'),

  words: t('Words or phrases'),
};

export function fieldName(field: string): string {
  return FIELD_NAMES[field] ?? field;
}
