import { Argument, Command, Option } from 'commander';
import { expect, test } from 'vitest';
import { commandBreaks, commandsOf } from './commands';

const format = () => new Option('-f, --format <format>').choices(['csv', 'marc']).default('csv');
const what = () => new Argument('<what>').choices(['loans', 'holds']);

function programWith({ name = 'export', args = [what()], flags = [format()] }) {
  const program = new Command('carrel');
  const command = program.command(name);
  for (const argument of args) command.addArgument(argument);
  for (const flag of flags) command.addOption(flag);
  return commandsOf(program);
}

const breaksOf = (changes) => commandBreaks(programWith({}), programWith(changes));

test.for([
  ['is gone', { name: 'dump' }],
  ['--format is gone', { flags: [] }],
  ['-f is gone', { flags: [new Option('--format <format>').default('csv')] }],
  ['--format has lost the choice marc', { flags: [format().choices(['csv'])] }],
  ['--format has another default', { flags: [format().default('marc')] }],
  ['--format takes its value differently', { flags: [new Option('-f, --format')] }],
  ['--to is now required', { flags: [format(), new Option('--to <file>').makeOptionMandatory()] }],
  ['argument 1 is gone', { args: [] }],
  ['argument 1 has lost the choice holds', { args: [what().choices(['loans'])] }],
  ['argument 2 is now required', { args: [what(), new Argument('<file>')] }],
])('the check notices that a command’s %s', ([fault, changes]) => {
  expect(breaksOf(changes)).toContain(`carrel export ${fault}`);
});

test('the check notices that an argument takes less than it did', () => {
  const open = programWith({ args: [new Argument('[what...]')] });
  expect(commandBreaks(open, programWith({}))).toEqual([
    'carrel export argument 1 now takes only some values',
    'carrel export argument 1 takes only one value now',
    'carrel export argument 1 is now required',
  ]);
});

test('more choices, optional flags and optional arguments are no break', () => {
  const args = [new Argument('[kind]'), new Argument('[file]')];
  const flags = [format().choices(['csv', 'marc', 'jsonl']), new Option('--quiet')];
  expect(breaksOf({ args, flags })).toEqual([]);
});
