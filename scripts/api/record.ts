// Writes the procedure reference, and adds what is new to the records of what is released.
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { format } from 'prettier';
import { currentContract } from './contract';
import { PROMISES, type Review } from './promises';
import { referenceFor } from './reference';

async function textOf({ file, current }: Review): Promise<string> {
  const lines = Object.entries(current).map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
  const text = `{\n${lines.join(',\n')}\n}\n`;
  // The inputs' JSON Schema would run to many thousands of lines, and has the reference instead.
  if (basename(file.pathname) === 'released.json') return text;
  return format(text, { parser: 'json', printWidth: 100 });
}

const reviews: Review[] = [];
for (const review of Object.values(PROMISES)) reviews.push(await review());

const breaks = reviews.flatMap((review) => review.breaks);
if (breaks.length > 0) {
  console.error(`These would break programs that work today:\n${breaks.join('\n')}`);
  console.error('Keep the old beside the new. Nothing was recorded.');
  process.exit(1);
}

for (const review of reviews) writeFileSync(review.file, await textOf(review));
const reference = new URL('../../docs/procedures.md', import.meta.url);
writeFileSync(reference, referenceFor(currentContract()));
