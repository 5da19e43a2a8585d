import pg from 'pg';

export const TEST_DATABASE_URL = process.env.TEST_DATABASE_URL;

const pool = new pg.Pool({ connectionString: TEST_DATABASE_URL, allowExitOnIdle: true });
// A connection that is lost while idle is replaced.
pool.on('error', () => undefined);

/** Works on the test server, outside any library. */
export async function administer<Result>(
  work: (client: pg.ClientBase) => Promise<Result>,
): Promise<Result> {
  const client = await pool.connect();
  return work(client).finally(() => client.release());
}

export function urlOfSchema(schema: string): string {
  const url = new URL(TEST_DATABASE_URL!);
  url.searchParams.set('options', `-c search_path=${schema}`);
  return url.href;
}
