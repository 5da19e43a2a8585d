/** What a page has done that its screen does not show. */
export interface Witnessed {
  faults: string[];
  printouts: string[];
  /** An address that has been revoked has no file. */
  downloads: (Blob | undefined)[];
}

declare global {
  interface Window {
    witnessed: Witnessed;
  }
}

/**
 * Starts a record of faults, and takes the place of the system's dialogs to print and to save. It
 * begins once the page has loaded: classic WebDriver can run nothing earlier.
 */
export function witness(): void {
  const witnessed: Witnessed = { faults: [], printouts: [], downloads: [] };
  window.witnessed = witnessed;

  addEventListener('error', ({ message }) => witnessed.faults.push(message));
  addEventListener('unhandledrejection', ({ reason }) => witnessed.faults.push(String(reason)));
  addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) =>
    witnessed.faults.push(`${effectiveDirective} forbids ${blockedURI}`),
  );

  window.print = () => {
    witnessed.printouts.push(document.querySelector<HTMLElement>('.ui-printout')!.innerText);
    dispatchEvent(new Event('afterprint'));
  };

  // The content policy forbids fetching a blob: address, so the files are kept here as well.
  const files = new Map<string, Blob>();
  const { createObjectURL, revokeObjectURL } = URL;
  URL.createObjectURL = (file: Blob) => {
    const url = createObjectURL(file);
    files.set(url, file);
    return url;
  };
  URL.revokeObjectURL = (url) => {
    files.delete(url);
    revokeObjectURL(url);
  };
  HTMLAnchorElement.prototype.click = function (this: HTMLAnchorElement) {
    if (!this.download) return HTMLElement.prototype.click.call(this);
    // Safari reads the file only after the click has returned.
    setTimeout(() => witnessed.downloads.push(files.get(this.href)));
  };
}

/** The last download, with one character for each byte. */
export async function readDownload(): Promise<string> {
  const file = window.witnessed.downloads.pop();
  if (!file) throw new Error('The file was withdrawn before it could be saved.');
  const bytes = new Uint8Array(await file.arrayBuffer());
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}
