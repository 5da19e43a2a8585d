// Runs one command of the packed Carrel after another, having loaded it once: see resident.ts.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const bundle = pathToFileURL(join(process.argv[2], 'apps/server/dist/command-line.js'));
const { runCommandLine } = await import(bundle.href);

process.on('message', async ({ args, env }) => {
  const printed = { stdout: '', stderr: '' };
  console.log = (line) => (printed.stdout += `${line}\n`);
  console.error = (line) => (printed.stderr += `${line}\n`);
  process.argv.splice(2, Infinity, ...args);
  process.env = env;
  process.exitCode = 0;
  await runCommandLine();
  process.send({ status: process.exitCode, ...printed });
});
process.on('disconnect', () => process.exit());
process.send('ready');
