import type { LookupService } from '@carrel/api/kernel';
import { describeFailure } from './download';

const TIMEOUT_MILLIS = 8000;

export function createSourceAsker(timeoutMillis = TIMEOUT_MILLIS): LookupService['ask'] {
  return async (source, isbn) => {
    try {
      const signal = AbortSignal.timeout(timeoutMillis);
      const record =
        source.kind === 'sru'
          ? await (await import('./sru')).askSru(source, isbn, signal)
          : await (await import('./open-library')).askOpenLibrary(source, isbn, signal);
      return { record, failure: null };
    } catch (error) {
      return { record: null, failure: describeFailure(error) };
    }
  };
}
