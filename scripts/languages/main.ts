import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { catalogProblems, PARTS, readCatalog, survey, updatedCatalog } from './catalogs';

// Checks the translations. With --write it first brings the catalogs up to date with the source,
// and starts one for each language that is named.
const { values, positionals: newLanguages } = parseArgs({
  options: { write: { type: 'boolean' } },
  allowPositionals: true,
});

const fileNames = new Set([
  ...PARTS.flatMap(({ folder }) => readdirSync(folder)),
  ...newLanguages.map((language) => `${language}.json`),
]);

for (const part of PARTS) {
  const { sentences, problems } = survey(part);
  for (const name of fileNames) {
    const path = join(part.folder, name);
    let catalog = existsSync(path) ? readCatalog(path) : {};
    if (values.write) {
      catalog = updatedCatalog(sentences, catalog);
      writeFileSync(path, `${JSON.stringify(catalog, null, 2)}\n`);
    }
    problems.push(...catalogProblems(sentences, catalog).map((problem) => `${path}: ${problem}`));
  }
  for (const problem of problems) console.error(problem);
  console.log(`${part.folder}: ${sentences.length} sentences, ${problems.length} problems`);
  if (problems.length > 0) process.exitCode = 1;
}
