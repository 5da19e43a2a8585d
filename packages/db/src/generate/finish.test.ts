import { appendFileSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { LaterRelease } from '../testing/upgrades/later-release';
import { finishMigrations } from './finish';

function newRelease() {
  const release = new LaterRelease();
  onTestFinished(() => rmSync(release.folder, { recursive: true }));
  return release;
}

const textOf = ({ folder }, file) => readFileSync(join(folder, file), 'utf8');
const makeOptional = ({ members }) => void (members.columns.name.notNull = false);

test('the twin of a rebuild alters the table in place', async () => {
  const release = newRelease();
  await release.change('optional', makeOptional);
  expect(textOf(release, 'sqlite/0001_optional.sql')).toContain('DROP TABLE `members`');
  expect(textOf(release, 'postgres/0001_optional.sql')).toBe(
    'ALTER TABLE "members" ALTER COLUMN "name" DROP NOT NULL;\n',
  );
});

test('a twin that is made afresh leaves the mended migration as it was', async () => {
  const release = newRelease();
  await release.change('both', makeOptional, { table: 'members', column: 'note', to: 'remark' });
  const mended = textOf(release, 'sqlite/0001_both.sql');
  rmSync(join(release.folder, 'postgres/0001_both.sql'));
  expect(finishMigrations(release.folder)).toEqual(['Wrote postgres/0001_both.sql.']);
  expect(textOf(release, 'sqlite/0001_both.sql')).toBe(mended);
});

test('a custom migration gets no twin until it is filled in', () => {
  const report = newRelease().custom(
    'empty',
    '-- Custom SQL migration file, put your code below! --',
  );
  expect(report).toEqual([expect.stringContaining('Fill in sqlite/0001_empty.sql')]);
});

test('SQL that only SQLite may understand needs a twin by hand', () => {
  const trigger = 'create trigger t after delete on cards begin delete from attempts; end;';
  expect(() => newRelease().custom('t', trigger)).toThrow('Write postgres/0001_t.sql by hand');
});

test('a change of rows is never left out of a twin in silence', async () => {
  const release = newRelease();
  await release.change('mixed', makeOptional);
  appendFileSync(join(release.folder, 'sqlite/0001_mixed.sql'), `update members set name = null;`);
  rmSync(join(release.folder, 'postgres/0001_mixed.sql'));
  expect(() => finishMigrations(release.folder)).toThrow('changes rows as well as tables');
});

test.for([
  ['plain text or integer', ({ members }) => void (members.columns.balance.type = 'real')],
  ['no primary key', ({ members }) => void (members.columns.id.primaryKey = false)],
])('a schema outside the dialect is refused: %s', async ([message, edit]) => {
  await expect(newRelease().change('odd', edit)).rejects.toThrow(message);
});
