import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const SERVER = join(import.meta.dirname, '../../apps/server/src');
const ROUTE = /\.(get|post|put|patch|delete)\(\s*'(\/[^']*)'/g;

/** The methods of each path. A parameter's name is no promise, so each is written `*`. */
export type Routes = Record<string, string[]>;

/** From the source, since a running server has only the routes that its settings call for. */
export function currentRoutes(): Routes {
  const sources = readdirSync(SERVER, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && !/\.test\.|testing/.test(file))
    .map((file) => readFileSync(join(SERVER, file), 'utf8'));
  const routes: Routes = {};
  for (const [, method = '', pattern = ''] of sources.join('\n').matchAll(ROUTE)) {
    const path = pattern.replace(/:\w+/g, '*');
    routes[path] = [...(routes[path] ?? []), method.toUpperCase()].toSorted();
  }
  const sorted = Object.entries(routes).toSorted(([one], [other]) => (one < other ? -1 : 1));
  return Object.fromEntries(sorted);
}

export function routeBreaks(released: Routes, current: Routes): string[] {
  return Object.entries(released).flatMap(([path, methods]) =>
    methods
      .filter((method) => !current[path]?.includes(method))
      .map((method) => `${method} ${path} is gone`),
  );
}
