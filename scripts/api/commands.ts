import { isDeepStrictEqual } from 'node:util';
import type { Argument, Command, Option } from 'commander';

/** An argument or a flag. Whatever does not apply is left out. */
interface Parameter {
  isRequired?: true;
  /** What follows a flag. */
  value?: 'required' | 'optional';
  isRepeated?: true;
  choices?: string[];
  default?: unknown;
}

/** Flags go by their names, and arguments by their places: `argument 1`. */
type Usage = Record<string, Parameter>;

/** Each command by the words that call it. */
export type Commands = Record<string, Usage>;

function parameter(given: Argument | Option, isRequired: boolean): Parameter {
  return {
    ...(isRequired && { isRequired }),
    ...(given.variadic && { isRepeated: true }),
    ...(given.argChoices && { choices: given.argChoices }),
    ...(given.defaultValue !== undefined && { default: given.defaultValue }),
  };
}

function usageOf({ registeredArguments, options }: Command): Usage {
  const usage: Usage = {};
  for (const [place, argument] of registeredArguments.entries()) {
    usage[`argument ${place + 1}`] = parameter(argument, argument.required);
  }
  for (const option of options) {
    const flag = parameter(option, option.mandatory && option.defaultValue === undefined);
    if (option.required || option.optional) flag.value = option.required ? 'required' : 'optional';
    for (const name of [option.short, option.long]) if (name) usage[name] = flag;
  }
  return usage;
}

export function commandsOf(command: Command, words = command.name()): Commands {
  const below = command.commands.flatMap((child) =>
    [child.name(), ...child.aliases()].map((name) => commandsOf(child, `${words} ${name}`)),
  );
  return Object.assign({ [words]: usageOf(command) }, ...below);
}

function parameterBreaks(name: string, before: Parameter, now: Parameter | undefined): string[] {
  if (!now) return [`${name} is gone`];
  const { choices } = now;
  const lost = before.choices?.filter((choice) => choices && !choices.includes(choice)) ?? [];
  const hasNewDefault =
    before.default !== undefined && !isDeepStrictEqual(before.default, now.default);
  const breaks = [
    ...lost.map((choice) => `has lost the choice ${choice}`),
    choices && !before.choices && 'now takes only some values',
    before.value !== now.value && 'takes its value differently',
    before.isRepeated && !now.isRepeated && 'takes only one value now',
    hasNewDefault && 'has another default',
  ];
  return breaks.flatMap((fault) => (fault ? `${name} ${fault}` : []));
}

/** What would stop a script that calls the released commands from working. */
export function commandBreaks(released: Commands, current: Commands): string[] {
  return Object.entries(released).flatMap(([command, before]) => {
    const now = current[command];
    if (!now) return `${command} is gone`;
    const changes = Object.entries(before).flatMap(([name, was]) =>
      parameterBreaks(`${command} ${name}`, was, now[name]),
    );
    const demands = Object.entries(now)
      .filter(([name, { isRequired }]) => isRequired && !before[name]?.isRequired)
      .map(([name]) => `${command} ${name} is now required`);
    return [...changes, ...demands];
  });
}
