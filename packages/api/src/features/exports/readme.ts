// not translated: exported files are in English
const TEXT = `It holds people's details and what they have borrowed. Keep it safe.

carrel-library.json    settings, branches with hours and closed days, tiers, loan rules,
                       the wording of notices, synonyms, authors' biographies and the logo
catalog.csv            a row for each copy, and one for a title that has none
removed-titles.csv     the same for titles that were removed from the catalog
members.csv            without PINs
loans.csv              what is out
loan-history.csv       finished loans; a dash is a reader who is no longer recorded
ledger.csv             every charge, payment, waiver, correction and refund
holds.csv              who is waiting, and what is on the hold shelf
original-records.mrk   MARC records as they were imported, in MarcEdit's text form
covers.jsonl           a line for each cover, in base64

The CSV files are UTF-8 and open in any spreadsheet. Their carrel_data column is for Carrel.

To bring all of it into an empty Carrel library, choose this zip under Import, Everything, or run:

    carrel import everything FILE

It has no PINs, passwords, staff accounts, kiosks or audit trail. A backup has those too.
`;

export function readmeOf(name: string, exportedAt: string): string {
  // not translated: exported files are in English
  return `${name}, exported from Carrel at ${exportedAt}.\n\n${TEXT}`;
}
