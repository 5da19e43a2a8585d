const MOST_ANSWERS = 500;
const LONGEST_KEY = 1000;
/** Loans also shift ties by popularity, which may lag this long. */
const KEPT_MS = 60_000;

/** Many people type the same first letters, and those are the searches that cost the most. */
export class RecentAnswers<Answer> {
  private readonly kept = new Map<string, { answer: Promise<Answer>; until: number }>();

  /** The key must hold everything that the answer depends on. */
  get(key: string | null, ask: () => Promise<Answer>): Promise<Answer> {
    if (key === null || key.length > LONGEST_KEY) return ask();
    const now = performance.now();
    const known = this.kept.get(key);
    const entry = known && known.until > now ? known : { answer: ask(), until: now + KEPT_MS };
    if (entry !== known) entry.answer.catch(() => this.kept.delete(key));
    this.kept.delete(key);
    this.kept.set(key, entry);
    for (const leastRecent of this.kept.keys()) {
      if (this.kept.size <= MOST_ANSWERS) break;
      this.kept.delete(leastRecent);
    }
    return entry.answer;
  }
}
