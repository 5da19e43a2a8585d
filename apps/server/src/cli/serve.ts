import type { Clock } from '@carrel/api/kernel';
import type { SampleSignIns } from '@carrel/api/sample';
import type { Command } from 'commander';
import { VERSION } from '../installation';
import { createLog } from '../log';
import type { Network } from '../network/network';
import type { RunningServer } from '../server';
import { readSettings, type Flags, type Settings } from '../settings';
import { dataOption } from './library-command';

function signInLines(url: string, { staff, members }: SampleSignIns): string[] {
  return [
    `  Demo cards  ${url}/demo`,
    '',
    'Sample sign-ins:',
    ...staff.map(
      ({ role, email, password }) => `  ${role.padEnd(10)}  ${email}  password ${password}`,
    ),
    ...members.map(({ card, pin, name }) => `  member      card ${card}  PIN ${pin}  (${name})`),
  ];
}

function certificateLines({ url, lanUrls, reach, certificates }: Network): string[] {
  const { authority, givenCertificate: given } = certificates;
  if (given) {
    const names = given.subjectAltName?.replace(/(DNS|IP Address):/g, '') ?? 'no name';
    return [`Browsers accept its certificate for ${names}, until ${given.validTo}.`];
  }
  if (!authority || reach.plainFor === 'everyone') return [];
  const address = lanUrls[0] ?? url;
  return [`If a browser warns of the certificate, open ${address.replace('https', 'http')} first.`];
}

function networkLines(network: Network): string[] {
  const { lanUrls, publicUrl, port, missingPorts, certificates } = network;
  return [
    lanUrls.length > 0
      ? `Other devices reach it at ${lanUrls.join(' or ')}`
      : 'To use a tablet, choose Settings, Kiosks, Add a kiosk in the staff app.',
    ...certificateLines(network),
    ...(certificates.domain ? [`From the internet it is ${publicUrl}`] : []),
    ...missingPorts.map(
      (missing) =>
        `Port ${missing} could not be opened: have the router forward it to port ${port}.`,
    ),
  ];
}

function welcome(server: RunningServer, settings: Settings): string {
  const { url, network, setupUrl, demoSignIns } = server;
  const lines = [
    `Carrel ${VERSION} is running. Its data is in ${'url' in settings.database ? 'PostgreSQL' : settings.dataDir}.`,
    '',
    `  Catalog     ${url}/`,
    `  Kiosk       ${url}/kiosk`,
    `  Staff       ${url}/staff`,
    ...(demoSignIns ? signInLines(url, demoSignIns) : []),
    '',
    ...networkLines(network),
  ];
  if (setupUrl)
    lines.push('', 'Set up your library at this link, which works once:', '', `  ${setupUrl}`);
  return `\n${lines.join('\n')}\n`;
}

async function serve(flags: Flags, clock: Clock | undefined): Promise<void> {
  const settings = readSettings(flags);
  const log = createLog(settings.env.CARREL_LOG_LEVEL);
  const stopSignal = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  // Every answer that has left is on disk, so a stray failure is no reason to stop the library.
  process.on('unhandledRejection', (err) => log.error({ err }, 'A background task failed'));

  const { startServer } = await import('../server');
  const server = await startServer(settings, log, clock);
  console.log(welcome(server, settings));
  log.info(
    { url: server.url, version: VERSION, database: server.library.database.engine },
    'Started',
  );
  await stopSignal;
  await server.stop();
  log.info({}, 'Stopped');
  process.exit();
}

export function addServeCommand(program: Command, clock?: Clock): void {
  program
    .command('serve')
    .description('serve the catalog, the kiosk, the staff app and the API')
    .addOption(dataOption())
    .option(
      '--host <address>',
      'where to listen (default: 127.0.0.1, until an administrator lets other devices in)',
    )
    .option('--port <number>', 'the port; 0 picks a free one (default: 4000)')
    .option('--demo', 'serve the sample library, by default from ./data-demo')
    .option('--sip2-port <number>', 'also answer SIP2 on this port')
    .option('--https', 'serve HTTPS with a certificate that Carrel makes')
    .option(
      '--domain <name>',
      'serve the internet with a certificate from Let’s Encrypt, whose terms this accepts',
    )
    .option('--tls-cert <file>', 'serve HTTPS with this PEM certificate')
    .option('--tls-key <file>', 'the certificate’s key')
    .action((flags: Flags) => serve(flags, clock));
}
