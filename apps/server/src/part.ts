import type { Library } from '@carrel/api/kernel';
import type { Router } from 'express';
import type { Settings } from './settings';
import type { Certificates } from './tls/certificates';

/** What the server gives each of its parts as it starts them. */
export interface Host {
  library: Library;
  settings: Settings;
  /** Where members reach this server, with no slash at the end. It can change as it runs. */
  publicUrl(): string;
  /** Mounted at the root, before the apps. No body has been read. */
  routes: Router;
  certificates: Certificates;
}

/** Something that runs beside the API: search, notices, SIP2. */
export interface Part {
  /** Why `/readyz` should wait, or undefined. */
  notReady?(): Promise<string | undefined> | string | undefined;
  stop(): Promise<void> | void;
}
