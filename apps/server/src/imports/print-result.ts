import type { Imported, Problem, UploadKind } from '@carrel/api/imports';
import { groupBy } from './group-by';
import { columnLines, readingAdvice, wordLines } from './print-reading';

const MOST_PROBLEMS_SHOWN = 20;

interface Summary extends Imported {
  kind: UploadKind;
  problems: Problem[];
  rejectsPath: string | undefined;
  /** In the whole library, after an import of members. */
  withoutPin: number;
}

type JsonResult = Imported['counts'] &
  Pick<Imported, 'samples' | 'importId' | 'notes'> & {
    problems: Problem[];
    ignoredColumns: string[];
  } & Pick<Imported['description'], 'columns' | 'words'>;

/** What `--json` prints. */
export function jsonResult(
  { counts, samples, importId, description, notes }: Imported,
  problems: Problem[],
): JsonResult {
  const ignoredColumns = description.columns.flatMap(({ header, field }) => (field ? [] : header));
  const { columns, words } = description;
  return { ...counts, problems, samples, ignoredColumns, importId, notes, columns, words };
}

function figure(count: number): string {
  return count.toLocaleString('en');
}

/** Rows with the same problem share a line, so that one common problem does not hide the others. */
function grouped(problems: Problem[]): Problem[][] {
  return [...groupBy(problems, ({ severity, message }) => severity + message).values()];
}

function problemLine(unit: string, group: Problem[]): string {
  const [{ position = 0, severity = 'warning', message = '' } = {}] = group;
  if (position === 0) return message;
  const others = group.length > 1 ? ` and ${figure(group.length - 1)} more` : '';
  const rejected = group.length > 1 ? ' are rejected' : ' is rejected';
  return `${unit} ${position}${others}${severity === 'error' ? rejected : ''}: ${message}`;
}

/** What concerns the whole file comes first, then errors, then warnings. */
function problemLines({ problems, description }: Summary): string[] {
  const unit = description.columns.length > 0 ? 'Row' : 'Record';
  const groups = grouped([
    ...problems.filter(({ position }) => position === 0),
    ...problems.filter(({ severity }) => severity === 'error'),
    ...problems.filter(({ position, severity }) => position > 0 && severity === 'warning'),
  ]);
  const lines = groups.slice(0, MOST_PROBLEMS_SHOWN).map((group) => problemLine(unit, group));
  const more = groups.slice(MOST_PROBLEMS_SHOWN).flat().length;
  return more > 0 ? [...lines, `And ${figure(more)} more. --json lists them all.`] : lines;
}

function adviceLines(summary: Summary): string[] {
  const { counts, importId, problems, rejectsPath, withoutPin } = summary;
  const lacksCopies = problems.some(({ message }) => message.startsWith('No copy was made'));
  const advice = [
    ...readingAdvice(summary),
    lacksCopies && 'To make copies with new barcodes, run it again with --make-copies.',
    counts.rejected > 0 &&
      (rejectsPath
        ? `What was rejected is in ${rejectsPath}. Fix it and import that file.`
        : 'To get what was rejected as a file, add --rejects FILE.'),
    withoutPin > 0 &&
      `Members with no PIN: ${figure(withoutPin)}. In the staff app, see Members, Issue first PINs.`,
    importId === null && 'This was a dry run: nothing was changed.',
    importId !== null &&
      counts.created + counts.updated > 0 &&
      `To take it back: carrel import undo ${importId}`,
  ];
  return advice.filter((line) => line !== false);
}

export function printSummary(summary: Summary): void {
  const { read, created, updated, unchanged, rejected, copies } = summary.counts;
  const outcomes = Object.entries({ created, updated, unchanged, rejected })
    .map(([outcome, count]) => `${figure(count)} ${outcome}`)
    .join(', ');
  const newCopies = summary.kind === 'catalog' ? ` New copies: ${figure(copies)}.` : '';
  const totals = `Read ${figure(read)}: ${outcomes}.${newCopies}`;
  const samples = summary.samples.map(
    ({ outcome, summary: line }) => `Would be ${outcome}: ${line}`,
  );
  const sections = [
    columnLines(summary),
    wordLines(summary),
    samples,
    summary.notes,
    problemLines(summary),
    [totals, ...adviceLines(summary)],
  ];
  console.log(sections.flatMap((lines) => lines.join('\n') || []).join('\n\n'));
}
