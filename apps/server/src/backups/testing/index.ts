import { createHash } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { testLibrary, type TestLibrary } from '@carrel/api/testing';
import { temporaryFolder } from '@carrel/db/testing';
import { vi } from 'vitest';
import { buildProgram } from '../../command-line';

export interface Printed {
  out: string;
  err: string;
}

/** Runs a command in this process. It rejects where the program would exit with a failure. */
export async function carrel(data: string, ...args: string[]): Promise<Printed> {
  const spies = [vi.spyOn(console, 'log'), vi.spyOn(console, 'error')];
  for (const spy of spies) spy.mockImplementation(() => undefined);
  try {
    await buildProgram().parseAsync([...args, '--data', data], { from: 'user' });
    const [out = '', err = ''] = spies.map(({ mock }) => mock.calls.join('\n'));
    return { out, err };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

export function libraryIn(data: string): Promise<TestLibrary> {
  return testLibrary({ location: { file: join(data, 'carrel.db') } });
}

export async function lendOne(t: TestLibrary): Promise<void> {
  const [{ card }, { barcode }] = [await t.addMember(), await t.addBook()];
  await t.librarian.circulation.checkout({ card, barcode });
}

/** Some of a library's files in a new folder. Copied while it is open, they are as after a crash. */
export function copyOf(data: string, suffixes = ['', '-wal', '-shm']): string {
  const file = join(temporaryFolder(), 'carrel.db');
  for (const suffix of suffixes) copyFileSync(join(data, `carrel.db${suffix}`), file + suffix);
  return file;
}

export function fingerprintOf(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => {
      const hash = createHash('sha256').update(readFileSync(join(folder, name)));
      return `${name} ${hash.digest('hex')}`;
    });
}
