import { foldText } from '../text/fold';

/** Numbers, words, and the signs that tell volumes apart: some sets count theirs in stars. */
const PARTS = /\p{N}+|[\p{L}\p{M}]+|[\p{S}*]/gu;
const NATURALLY = new Intl.Collator('en', { numeric: true });

function partsOf(issue: string): string[] {
  const parts = foldText(issue).match(PARTS) ?? [issue.trim()];
  return parts.map((part) => part.replace(/^0+(?=\d)/, ''));
}

/** "Vol. 2" and "vol.2 " share a key; "1.2" and "12" do not. A copy with no volume has ''. */
export function issueKey(issue: string | null): string {
  return issue === null ? '' : partsOf(issue).join(' ');
}

export function isSameIssue(first: string | null, second: string | null): boolean {
  return first === second || issueKey(first) === issueKey(second);
}

/** The volumes that these copies carry, each once, with 2 before 10. */
export function issuesOf(copies: readonly { issue: string | null }[]): string[] {
  const spellings = new Map<string, string>();
  for (const { issue } of copies) {
    if (issue !== null && !spellings.has(issueKey(issue))) spellings.set(issueKey(issue), issue);
  }
  return [...spellings]
    .toSorted(([first], [second]) => NATURALLY.compare(first, second))
    .map(([, issue]) => issue);
}

function isNumber(part: string): boolean {
  return /^\d/.test(part);
}

/** Whether a new label reads as the same volume: "Tome 2" for "v. 2", but not "June" for "May". */
export function isRewording(before: string, after: string): boolean {
  const [old, next] = [partsOf(before), partsOf(after)];
  const numbers = old.filter(isNumber);
  if (numbers.join() !== next.filter(isNumber).join()) return false;
  // Beside a year, or with no number at all, it is the words that name the issue.
  const isNumbered = numbers.length > 0 && numbers.every((number) => number.length < 4);
  const abbreviates = (part: string, index: number): boolean => {
    const other = next[index] ?? '';
    return part.startsWith(other) || other.startsWith(part);
  };
  return isNumbered || (old.length === next.length && old.every(abbreviates));
}

/** A title as a loan or hold of one of its volumes names it. */
export function withIssue(title: string, issue: string | null | undefined): string {
  return issue ? `${title} (${issue})` : title;
}
