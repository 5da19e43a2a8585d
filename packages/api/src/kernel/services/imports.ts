export type ImportJob = 'preview' | 'import' | 'undo';

/** An import's uploaded file, or the rows that it rejected. */
export type ImportFile = 'upload' | 'rejects';

/** Runs imports in the background, and keeps their files for a short while. */
export interface ImportService {
  hasFile(importId: string, which: ImportFile): boolean;
  isRunning(importId: string): boolean;
  /** Refuses a job that this server cannot start now. */
  requireReadyFor(job: ImportJob, importId: string): void;
  /** Starts the work of a job that has been claimed, giving it the paths of the import's files. */
  launch(
    importId: string,
    work: (paths: Record<ImportFile, string>, signal: AbortSignal) => Promise<void>,
  ): void;
  stop(importId: string): Promise<void>;
  removeFiles(importId: string): Promise<void>;
}
