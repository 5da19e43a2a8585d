import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';

export interface Program {
  child: ChildProcess;
  stop(): Promise<void>;
}

/** It stays in the tests' process group, so that Ctrl-C ends it too. */
export async function startProgram(
  path: string,
  args: string[],
  env?: NodeJS.ProcessEnv,
): Promise<Program> {
  const child = spawn(path, args, { env, stdio: ['ignore', 'pipe', 'ignore'] });
  await once(child, 'spawn');
  const exited = once(child, 'exit');
  const end = () => void child.kill();
  process.once('exit', end);

  return {
    child,
    async stop() {
      process.off('exit', end);
      end();
      await exited;
    },
  };
}
