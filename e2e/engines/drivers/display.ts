import { createInterface } from 'node:readline';
import { startProgram } from './programs';

/** A screen that nobody sees. Xvfb picks a free number, and prints it once it is ready. */
export async function startDisplay(xvfb: string) {
  const args = ['-displayfd', '1', '-screen', '0', '1600x1200x24', '-nolisten', 'tcp', '-noreset'];
  const { child, stop } = await startProgram(xvfb, args);
  for await (const number of createInterface(child.stdout!)) return { name: `:${number}`, stop };
  throw new Error('Xvfb ended before it had a display.');
}
