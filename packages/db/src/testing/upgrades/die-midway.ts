// Upgrades a library, and is killed just after the statement that holds the given words.
import { migrate, readMigrations } from '../../migrate';
import { openDriver } from '../../open';

const [location = '', folder, lastWords = ''] = process.argv.slice(2);
const driver = await openDriver(JSON.parse(location));
// As in a large library, changed pages reach the disk before the commit.
if (driver.engine === 'sqlite') await driver.script('pragma cache_size = 1');

async function script(sql: string): Promise<void> {
  await driver.script(sql);
  if (sql.includes(lastWords)) process.kill(process.pid, 'SIGKILL');
}

await migrate({ ...driver, script }, readMigrations(driver.engine, folder));
await driver.close();
