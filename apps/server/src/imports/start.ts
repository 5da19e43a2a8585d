import { join } from 'node:path';
import { ImportRunner } from '@carrel/api/imports';
import type { Host, Part } from '../part';
import { fileRoutes } from './routes';

export async function startImports({ library, settings, routes }: Host): Promise<Part> {
  const imports = new ImportRunner(library, join(settings.dataDir, 'imports'));
  library.services.imports = imports;
  routes.use(fileRoutes(library, imports));
  void imports.tidy();
  return { stop: () => imports.close() };
}
