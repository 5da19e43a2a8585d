import { phrase, say } from '@carrel/domain';

const MAX_BYTES = 2 * 1024 * 1024;
// Open Library gives clients that name themselves a higher rate limit.
const USER_AGENT = 'Carrel (library management system)';

/** A source gave no usable answer. The message is for staff. */
export class SourceError extends Error {}

function causeOfStatus(status: number): string {
  if (status === 429 || status === 403)
    return phrase('It refuses requests for now. Try again in a few minutes.');
  return say('It answered with error {status}.', { status });
}

/** The body of a GET, or null when there is nothing at that address. */
export async function download(url: URL, signal: AbortSignal): Promise<Buffer | null> {
  const response = await fetch(url, { signal, headers: { 'user-agent': USER_AGENT } });
  if (!response.ok) {
    await response.body?.cancel();
    if (response.status === 404) return null;
    throw new SourceError(causeOfStatus(response.status));
  }
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of response.body ?? []) {
    length += chunk.length;
    if (length > MAX_BYTES) throw new SourceError(phrase('Its answer is too large.'));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function describeFailure(error: unknown): string {
  if (error instanceof SourceError) return error.message;
  if (error instanceof Error && error.name === 'TimeoutError')
    return phrase('It did not answer in time.');
  return phrase('It could not be reached. Check the internet connection.');
}
