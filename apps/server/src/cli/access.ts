import {
  createToken,
  createTokenInput,
  hashSecret,
  listSessions,
  randomCode,
  recoverStaff,
  revokeSession,
} from '@carrel/api/auth';
import { systemActor, transact, viewOf } from '@carrel/api/kernel';
import { phrase, ROLES } from '@carrel/domain';
import { Option, type Command } from 'commander';
import {
  dataOption,
  lookAtLibrary,
  withLibrary,
  withUsedLibrary,
  type DataOption,
} from './library-command';

const COMMAND_LINE = systemActor(phrase('Command line'));

async function create(options: DataOption): Promise<void> {
  const input = createTokenInput.parse(options);
  const { token } = await withLibrary(options, (library) =>
    transact(library, COMMAND_LINE, (tx) => createToken(tx, input)),
  );
  console.log(token);
}

async function list(options: DataOption): Promise<void> {
  const tokens = await lookAtLibrary(options, async (library) =>
    listSessions(await viewOf(library, COMMAND_LINE), 'token'),
  );
  for (const { id, role, createdAt, name } of tokens)
    console.log([id, role, createdAt, name].join('\t'));
}

async function revoke(tokenId: string, options: DataOption): Promise<void> {
  await withUsedLibrary(options, (library) =>
    transact(library, COMMAND_LINE, (tx) => revokeSession(tx, tokenId)),
  );
  console.log('Revoked.');
}

async function resetPassword(email: string, options: DataOption): Promise<void> {
  const password = randomCode(4).toLowerCase();
  const hash = await hashSecret('password', password);
  await withUsedLibrary(options, (library) =>
    transact(library, COMMAND_LINE, (tx) => recoverStaff(tx, email, hash)),
  );
  console.log(`The new password for ${email} is ${password}`);
}

export function addAccessCommands(program: Command): void {
  const token = program.command('token').description('manage API tokens');
  token
    .command('create')
    .description('print a new token, for `Authorization: Bearer`')
    .addOption(new Option('--role <role>', 'what it may do').choices(ROLES).makeOptionMandatory())
    .option('--name <name>', 'what the audit trail calls it')
    .option('--card <card>', 'whom a member token acts for')
    .addOption(dataOption())
    .action(create);
  token
    .command('list')
    .description('list tokens: id, role, when made, name')
    .addOption(dataOption())
    .action(list);
  token
    .command('revoke <id>')
    .description('revoke a token and close its sockets')
    .addOption(dataOption())
    .action(revoke);
  program
    .command('reset-password <email>')
    .description('give a staff account a new password and print it')
    .addOption(dataOption())
    .action(resetPassword);
}
