import { phrase, say } from '@carrel/domain';
import { refuseArchive } from './archive/unpack';
import type { EntryValues, ImportKind } from './entries';
import { FileError, type FileSource } from './file';
import type { ImportFile } from './import-file';
import { openMarcFile } from './marc/marc-file';
import type { ReadOptions } from './options';
import { openSheetFile } from './sheets/sheet-file';
import { sniffFormat } from './sniff';

export type { ImportFile };
export { readMarcXml } from './marc/marcxml-reader';

/** Recognises a file of any supported format. Throws a `FileError` for one that is of no use. */
export async function openImportFile<Kind extends ImportKind>(
  kind: Kind,
  source: FileSource,
  options: ReadOptions,
): Promise<ImportFile<EntryValues[Kind]>> {
  await refuseArchive(source);
  const format = await sniffFormat(source);
  if ((format === 'ris' || format === 'bibtex') && kind !== 'catalog') {
    const message = phrase(
      'This is a list of references, in RIS or BibTeX. Import it as the catalog.',
    );
    throw new FileError('wrong_kind_of_file', message);
  }
  if (format !== 'marc' && format !== 'marcxml' && format !== 'mrk')
    return openSheetFile(kind, format, source, options);
  if (kind !== 'catalog') {
    const message = say(
      'This is a MARC file. Import {kind, select, members {members} loans {loans} ' +
        'holds {holds} other {balances}} from a spreadsheet, or this file as the catalog.',
      { kind },
    );
    throw new FileError('wrong_kind_of_file', message);
  }
  return (await openMarcFile(format, source, options)) as ImportFile<EntryValues[Kind]>;
}
