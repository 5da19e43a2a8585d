import { readFileSync } from 'node:fs';
import { buildProgram } from '../../apps/server/src/command-line';
import { breaksBetween } from './breaks';
import { commandBreaks, commandsOf } from './commands';
import { currentContract } from './contract';
import { currentExports, exportBreaks } from './exports';
import { outputBreaks } from './outputs/breaks';
import { readOutputs } from './outputs/read-types';
import { currentRoutes, routeBreaks } from './routes';

export interface Review {
  file: URL;
  released: object;
  current: object;
  breaks: string[];
}

function review<Offer extends object>(
  name: string,
  current: Offer,
  breaksIn: (released: Offer, current: Offer) => string[],
): Review {
  const file = new URL(name, import.meta.url);
  const released: Offer = JSON.parse(readFileSync(file, 'utf8'));
  return { file, released, current, breaks: breaksIn(released, current) };
}

function inputs(): Review {
  const promised = Object.entries(currentContract()).map(
    ([path, { summary: _summary, ...procedure }]) => [path, procedure] as const,
  );
  return review('released.json', Object.fromEntries(promised), breaksBetween);
}

function outputs(): Review {
  const current = readOutputs(Object.keys(currentContract()));
  return review('released-outputs.json', current, outputBreaks);
}

function commands(): Review {
  return review('released-commands.json', commandsOf(buildProgram()), commandBreaks);
}

function routes(): Review {
  return review('released-routes.json', currentRoutes(), routeBreaks);
}

async function exported(): Promise<Review> {
  const kinds = commandsOf(buildProgram())['carrel export']?.['argument 1']?.choices ?? [];
  return review('released-exports.json', await currentExports(kinds), exportBreaks);
}

/** Each thing that a program may rely on, and the way to hold today's against its record. */
export const PROMISES: Record<string, () => Review | Promise<Review>> = {
  inputs,
  outputs,
  commands,
  routes,
  exports: exported,
};
