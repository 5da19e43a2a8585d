import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseEnv } from 'node:util';
import type { DatabaseLocation } from '@carrel/db';
import { z } from 'zod';
import { domainEnvironment } from './network/environment';
import { noticesEnvironment } from './notices/environment';
import { paymentsEnvironment } from './payments/environment';
import { searchEnvironment } from './search/environment';
import { sip2Environment } from './sip2/environment';

function wholeNumber(least: number, most: number): z.ZodType<number, unknown> {
  const error = `must be a whole number from ${least} to ${most}`;
  return z.coerce.number({ error }).int(error).min(least, error).max(most, error);
}

const port = wholeNumber(0, 65_535);
const readableFile = z.string().refine(existsSync, 'must name a file that exists');

const environment = z.object({
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must look like postgres://user:password@host/database')
    .optional(),
  CARREL_HOST: z.string().optional(),
  CARREL_PORT: port.optional(),
  CARREL_SIP2_PORT: port.optional(),
  CARREL_PUBLIC_URL: z
    .url({ protocol: /^https?$/, error: 'must look like https://library.example.org', abort: true })
    .refine(
      (url) => new URL(url).pathname === '/',
      'must have no path: Carrel needs a host name of its own',
    )
    .transform((url) => new URL(url).origin)
    .optional(),
  CARREL_HTTPS: z.stringbool('must be true or false').optional(),
  CARREL_TLS_CERT: readableFile.optional(),
  CARREL_TLS_KEY: readableFile.optional(),
  CARREL_TRUST_PROXY: wholeNumber(0, 10).default(0),
  CARREL_RATE_LIMIT: wholeNumber(1, 100_000_000).optional(),
  CARREL_LOG_LEVEL: z
    .enum(
      ['debug', 'info', 'warn', 'error', 'silent'],
      'must be debug, info, warn, error or silent',
    )
    .default('info'),
  CARREL_BACKUP_DIR: z.string().optional(),
  CARREL_BACKUP_HOURS: wholeNumber(0, 8760).default(24),
  CARREL_BACKUP_KEEP: wholeNumber(1, 10_000).optional(),
  CARREL_BACKUP_KEEP_DAYS: wholeNumber(0, 10_000).optional(),
  CARREL_BACKUP_KEEP_WEEKS: wholeNumber(0, 10_000).optional(),
  CARREL_BACKUP_KEEP_MONTHS: wholeNumber(0, 10_000).optional(),
  ...domainEnvironment,
  ...searchEnvironment,
  ...noticesEnvironment,
  ...paymentsEnvironment,
  ...sip2Environment,
});

export type Environment = z.infer<typeof environment>;
export type Variables = Record<string, string | undefined>;

/** The command line's options, which win over the environment. */
export interface Flags {
  data?: string;
  demo?: boolean;
  host?: string;
  port?: string;
  sip2Port?: string;
  https?: boolean;
  tlsCert?: string;
  tlsKey?: string;
  domain?: string;
}

const FLAG_VARIABLES = {
  host: ['--host', 'CARREL_HOST'],
  port: ['--port', 'CARREL_PORT'],
  sip2Port: ['--sip2-port', 'CARREL_SIP2_PORT'],
  https: ['--https', 'CARREL_HTTPS'],
  tlsCert: ['--tls-cert', 'CARREL_TLS_CERT'],
  tlsKey: ['--tls-key', 'CARREL_TLS_KEY'],
  domain: ['--domain', 'CARREL_DOMAIN'],
} as const;

export interface Settings {
  dataDir: string;
  backupDir: string;
  database: DatabaseLocation;
  demo: boolean;
  /** As given, or loopback. Only the web server goes further, and only when none was given. */
  host: string;
  port: number;
  sip2Port: number | undefined;
  env: Environment;
}

function withoutBlanks(variables: Variables): Variables {
  return Object.fromEntries(Object.entries(variables).filter(([, value]) => value?.trim()));
}

/** Notepad starts a file with a byte-order mark. */
function readSettingsFile(file: string): Variables {
  if (!existsSync(file)) return {};
  return parseEnv(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as Variables;
}

/** The one place that reads the environment. A message never repeats a value: it may be a secret. */
export function readSettings(flags: Flags, variables: Variables = process.env): Settings {
  const demo = flags.demo ?? false;
  const dataDir = resolve(flags.data ?? (demo ? 'data-demo' : variables.CARREL_DATA || 'data'));
  const given = {
    ...withoutBlanks(readSettingsFile(join(dataDir, 'carrel.env'))),
    ...withoutBlanks(variables),
  };
  const flagNames = new Map<unknown, string>();
  for (const [option, [flag, variable]] of Object.entries(FLAG_VARIABLES)) {
    const value = flags[option as keyof Flags];
    if (value === undefined) continue;
    given[variable] = String(value);
    flagNames.set(variable, flag);
  }

  const { data: env, error } = environment.safeParse(given);
  if (error) {
    const faults = error.issues.map(
      ({ path: [name], message }) => `${flagNames.get(name) ?? String(name)}: ${message}`,
    );
    throw new Error(faults.join('; '));
  }
  if (Boolean(env.CARREL_TLS_CERT) !== Boolean(env.CARREL_TLS_KEY)) {
    throw new Error('Give both --tls-cert and --tls-key, or use --https to have them made.');
  }
  if (env.CARREL_DOMAIN && env.CARREL_TLS_CERT) {
    throw new Error('Give --domain to have a certificate issued, or --tls-cert, but not both.');
  }
  return {
    dataDir,
    backupDir: resolve(dataDir, env.CARREL_BACKUP_DIR ?? 'backups'),
    database: env.DATABASE_URL ? { url: env.DATABASE_URL } : { file: join(dataDir, 'carrel.db') },
    demo,
    host: env.CARREL_HOST ?? '127.0.0.1',
    port: env.CARREL_PORT ?? 4000,
    sip2Port: env.CARREL_SIP2_PORT,
    env,
  };
}
