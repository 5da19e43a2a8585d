// Runs after `drizzle-kit generate`. To make a twin afresh, delete it first.
import { finishMigrations } from '../src/generate/finish';
import { SHIPPED_MIGRATIONS } from '../src/migrate';

try {
  for (const line of finishMigrations(SHIPPED_MIGRATIONS)) console.log(line);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
