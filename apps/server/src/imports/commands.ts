import { pipeline } from 'node:stream/promises';
import {
  EXPORT_FORMATS,
  EXPORT_KINDS,
  startExport,
  startFullExport,
  type ExportFormat,
  type ExportKind,
} from '@carrel/api/exports';
import { undoNow } from '@carrel/api/imports';
import { systemActor } from '@carrel/api/kernel';
import { phrase } from '@carrel/domain';
import { DATE_ORDERS, IMPORT_KINDS, type ImportKind } from '@carrel/formats';
import { Argument, InvalidArgumentError, Option, type Command } from 'commander';
import {
  dataOption,
  lookAtLibrary,
  withLibrary,
  withUsedLibrary,
  type DataOption,
} from '../cli/library-command';
import { importFile, type ImportFlags } from './import-command';

const COMMAND_LINE = systemActor(phrase('Command line'));

const DESCRIPTIONS: Record<ImportKind, string> = {
  catalog: 'Import titles and copies from MARC, UNIMARC, RIS, BibTeX or a spreadsheet.',
  members: 'Import members from a spreadsheet.',
  loans: 'Import open loans from a spreadsheet.',
  holds: 'Import holds from a spreadsheet.',
  balances: 'Import what members owe from a spreadsheet.',
};

/** Gathers a repeated `NAME=VALUE` option. */
function pair(text: string, pairs: Record<string, string> = {}): Record<string, string> {
  const at = text.lastIndexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  return { ...pairs, [text.slice(0, at).trim()]: text.slice(at + 1).trim() };
}

function addKind(parent: Command, kind: ImportKind): void {
  const command = parent
    .command(kind)
    .description(DESCRIPTIONS[kind])
    .argument('<file>')
    .addOption(dataOption())
    .option('--dry-run', 'report what would change, and change nothing')
    .option('--json', 'print the counts and every problem as JSON')
    .option('--rejects <file>', 'write the rejected rows to a file that can be fixed and imported')
    .option(
      '--map <HEADER=FIELD>',
      'name a column’s field; HEADER= leaves it out, HEADER=custom keeps it',
      pair,
    )
    .option('--word <FIELD:WORD=MEANING>', 'say what a word means, as in status:Nicked=lost', pair)
    .addOption(new Option('--date-order <order>', 'what 03/04/2026 means').choices(DATE_ORDERS))
    .option('--encoding <name>', 'the code page, where it was guessed wrong')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--header-row <number>', 'the row of the header; 0 when there is none')
    .action((file: string, flags: ImportFlags) =>
      withLibrary(flags, (library) => importFile(library, COMMAND_LINE, { kind, file, flags })),
    );
  if (kind === 'catalog')
    command.option('--make-copies', 'make a copy wherever there is no barcode');
  if (kind === 'members') command.option('--tier <CODE=TIER>', 'translate a category code', pair);
  if (kind === 'members') command.option('--make-tiers', 'make a tier for each unknown word');
  command.option('--branch <CODE=BRANCH>', 'translate a branch code', pair);
  command.option('--make-branches', 'make a branch for each unknown word');
}

function addEverything(parent: Command): void {
  parent
    .command('everything')
    .description('Fill an empty library from the zip of "carrel export everything".')
    .argument('<file>')
    .addOption(dataOption())
    .option('--dry-run', 'report what would change, and change nothing')
    .option('--json', 'print the counts and every problem as JSON')
    .action((file: string, flags: ImportFlags) =>
      withLibrary(flags, (library) =>
        importFile(library, COMMAND_LINE, { kind: 'everything', file, flags }),
      ),
    );
}

async function exportTo(
  kind: ExportKind | 'everything',
  flags: DataOption & { format: ExportFormat },
  command: Command,
): Promise<void> {
  if (kind === 'everything' && command.getOptionValueSource('format') === 'cli') {
    throw new Error('Everything is always exported as a zip. Leave out --format.');
  }
  if (kind === 'everything' && process.stdout.isTTY) {
    throw new Error('That is a zip. Send it to a file: carrel export everything > library.zip');
  }
  await lookAtLibrary(flags, async (library) => {
    const content =
      kind === 'everything'
        ? await startFullExport(library, COMMAND_LINE)
        : await startExport(library, COMMAND_LINE, { kind, format: flags.format });
    await pipeline(content, process.stdout, { end: false }).catch(
      (error: NodeJS.ErrnoException) => {
        // A reader such as `head` has seen enough.
        if (error.code !== 'EPIPE') throw error;
      },
    );
  });
}

export function addImportCommands(program: Command): void {
  const importing = program.command('import').description('Import a file from another system.');
  for (const kind of IMPORT_KINDS) addKind(importing, kind);
  addEverything(importing);
  importing
    .command('undo')
    .description('Take back an import whose records are unused.')
    .argument('<id>', 'as the import printed it')
    .addOption(dataOption())
    .action(async (importId: string, flags: DataOption) => {
      await withUsedLibrary(flags, (library) => undoNow(library, COMMAND_LINE, importId));
      console.log('The import is undone.');
    });

  program
    .command('export')
    .description('Write records, or a zip of everything, to standard output.')
    .addArgument(new Argument('<what>').choices([...EXPORT_KINDS, 'everything']))
    .addOption(
      new Option('--format <format>', 'marc and marcxml are for the catalog')
        .choices(EXPORT_FORMATS)
        .default('csv'),
    )
    .addOption(dataOption())
    .action(exportTo);
}
