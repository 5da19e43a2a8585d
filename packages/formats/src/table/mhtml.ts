import iconv from 'iconv-lite';

function bytesOf(body: string, headers: string): Buffer {
  if (/^content-transfer-encoding:\s*base64/im.test(headers)) return Buffer.from(body, 'base64');
  if (!/^content-transfer-encoding:\s*quoted/im.test(headers)) return Buffer.from(body, 'latin1');
  const bytes = body.replace(/=(?:\r?\n|([\da-f]{2}))/gi, (_, hex?: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : '',
  );
  return Buffer.from(bytes, 'latin1');
}

/** The pages of a "single file web page", which is laid out like an email. */
export function pagesOfArchive(archive: Buffer): string {
  const text = archive.toString('latin1');
  const boundary = /boundary="?([^"\r\n;]+)/i.exec(text)?.[1];
  const parts = boundary ? text.split(`--${boundary}`) : [text];
  const pages = parts.flatMap((part) => {
    const end = part.search(/\r?\n\r?\n/);
    const headers = part.slice(0, Math.max(0, end));
    if (!/^content-type:\s*text\/html/im.test(headers)) return [];
    const bytes = bytesOf(part.slice(end), headers);
    const charsets = (headers + bytes.toString('latin1', 0, 4096)).matchAll(/charset="?([\w-]+)/gi);
    const names = Array.from(charsets, ([, name = '']) => name.replace(/^us-ascii$/i, ''));
    return iconv.decode(bytes, names.find((name) => iconv.encodingExists(name)) ?? 'utf-8');
  });
  return pages.join('\n');
}
