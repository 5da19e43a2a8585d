import type { Library } from './library';

interface Line {
  running: number;
  waiting: (() => void)[];
}

/** Lets only so many jobs with one key run at once in this process. The rest wait in order. */
export class Turns {
  private readonly lines = new WeakMap<Library, Map<string, Line>>();

  constructor(private readonly atOnce: number) {}

  async take<Result>(library: Library, key: string, job: () => Promise<Result>): Promise<Result> {
    const lines = this.lines.get(library) ?? new Map<string, Line>();
    const line = lines.get(key) ?? { running: 0, waiting: [] };
    this.lines.set(library, lines.set(key, line));
    if (line.running < this.atOnce) line.running += 1;
    else await new Promise<void>((resolve) => line.waiting.push(resolve));
    try {
      return await job();
    } finally {
      const next = line.waiting.shift();
      if (next) next();
      else line.running -= 1;
      if (line.running === 0) lines.delete(key);
    }
  }
}
