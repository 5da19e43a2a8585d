import { fromServer, t } from '../i18n';
import type { ImportKind } from './kinds';

interface UploadAnswer {
  importId?: string;
  error?: { message?: string };
}

function whyNotUploaded({ name }: File, message: string | undefined): string {
  if (message !== undefined) return fromServer(message);
  return t('“{name}” could not be uploaded. Check the connection and try again.', { name });
}

/** Answers with the id of the new import. Unlike `fetch`, this request tells its progress. */
export function upload(
  kind: ImportKind,
  file: File,
  onPercent: (percent: number) => void,
): Promise<string> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(
      'POST',
      `/files/imports?${new URLSearchParams({ kind, name: file.name.slice(-200) })}`,
    );
    request.responseType = 'json';
    request.setRequestHeader('x-carrel-app', 'staff');
    request.setRequestHeader('content-type', 'application/octet-stream');
    request.upload.addEventListener('progress', ({ loaded, total }) =>
      onPercent((100 * loaded) / total),
    );
    request.addEventListener('loadend', () => {
      const answer: UploadAnswer | null = request.response;
      if (answer?.importId) resolve(answer.importId);
      else reject(new Error(whyNotUploaded(file, answer?.error?.message)));
    });
    request.send(file);
  });
}
