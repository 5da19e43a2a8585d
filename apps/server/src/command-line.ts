import type { Clock } from '@carrel/api/kernel';
import { rootCause } from '@carrel/db';
import { Command } from 'commander';
import { ZodError } from 'zod';
import { addAccessCommands } from './cli/access';
import { addDataCommands } from './cli/data';
import { addServeCommand } from './cli/serve';
import { addImportCommands } from './imports/commands';
import { VERSION } from './installation';

function oneLine(error: unknown): string {
  const cause = rootCause(error);
  if (cause instanceof ZodError)
    return cause.issues.map(({ path, message }) => `--${path.join('.')}: ${message}`).join(' ');
  return (cause instanceof Error ? cause.message : String(cause)).replace(/\s*\n\s*/g, ' ');
}

export function buildProgram(clock?: Clock): Command {
  const program = new Command('carrel')
    .description('A library management system.')
    .version(VERSION)
    .configureOutput({
      outputError: (text, write) =>
        write(`carrel: ${oneLine(text.replace(/^error: /, '').trim())}\n`),
    });
  addServeCommand(program, clock);
  addImportCommands(program);
  addAccessCommands(program);
  addDataCommands(program);
  return program;
}

/** Runs the command in `process.argv`. A server tells the time by `clock`, if one is given. */
export async function runCommandLine(clock?: Clock): Promise<void> {
  try {
    await buildProgram(clock).parseAsync();
  } catch (error) {
    console.error(`carrel: ${oneLine(error)}`);
    process.exitCode = 1;
  }
}
