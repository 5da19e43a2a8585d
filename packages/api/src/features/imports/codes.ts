import { refuse, say, textKey } from '@carrel/domain';
import { shortened, type Word } from '@carrel/formats';
import type { ImportOptions } from './options';
import type { PolicyPlan } from './policy-plan';

const MOST_UNKNOWN_CODES = 200;
/** More than this is a column of something else. */
const MOST_MADE = 200;
const LONGEST_NAME = { tier: 60, branch: 120 };

type Named = { id: string; name: string };

/** The names of tiers or of branches, and another system's codes for them. */
class CodeList {
  /** As first spelled, by key. */
  private readonly unknownWords = new Map<string, string>();
  private readonly seen = new Map<string, { word: string; count: number }>();
  private readonly translated = new Map<string, string>();
  private readonly wanted: Set<string> | boolean;
  private readonly keys = new Map<string, string>();
  private names: { of: readonly Named[]; ids: Map<string, string> } | undefined;

  constructor(
    private readonly what: 'tier' | 'branch',
    private readonly plan: PolicyPlan,
    translations: Record<string, string> = {},
    make: boolean | string[] = false,
  ) {
    this.wanted = Array.isArray(make) ? new Set(make.map(textKey)) : make;
    for (const [code, target] of Object.entries(translations)) {
      const id = this.known.find((each) => each.id === target)?.id ?? this.named(textKey(target));
      const found = id ?? refuse('INVALID_INPUT', this.describeUnknown(target));
      this.translated.set(textKey(code), found);
    }
  }

  get unknown(): string[] {
    return [...this.unknownWords].flatMap(([key, word]) => (this.named(key) ? [] : word));
  }

  /**
   * Undefined for a blank, and for a code that means nothing here and is not to be made. A new
   * record of Carrel's own export `bringsIt` along.
   */
  idOf(code: string | null, bringsIt = false): string | undefined {
    if (code === null) return undefined;
    const key = this.keyOf(code);
    this.tally(key, code);
    const id = this.translated.get(key) ?? this.named(key);
    if (id !== undefined) return id;
    if ((bringsIt || this.isWanted(key)) && this.canMake(code, key)) {
      return this.what === 'tier' ? this.plan.addTier(code) : this.plan.addBranch(code);
    }
    const hasRoom = this.unknownWords.size < MOST_UNKNOWN_CODES;
    if (hasRoom && !this.unknownWords.has(key)) this.unknownWords.set(key, code);
    return undefined;
  }

  /** Each word of the file, with the name of the tier or branch that it means. */
  words(): Word[] {
    return [...this.seen].map(([key, use]) => {
      const id = this.translated.get(key) ?? this.named(key);
      const meaning = this.known.find((each) => each.id === id)?.name ?? null;
      return { field: this.what, ...use, meaning };
    });
  }

  describeUnknown(code: string): string {
    const names = this.known.map(({ name }) => name).join(', ');
    return say(
      'There is no {what, select, tier {tier} other {branch}} "{code}". Choose from: {names}.',
      { what: this.what, code: shortened(code), names },
    );
  }

  private get known(): readonly Named[] {
    return this.what === 'tier' ? this.plan.current.tiers : this.plan.current.branches;
  }

  private tally(key: string, word: string): void {
    const use = this.seen.get(key);
    if (use) use.count += 1;
    else if (this.seen.size < MOST_UNKNOWN_CODES) this.seen.set(key, { word, count: 1 });
  }

  /** A file has few words, and says each of them many times. */
  private keyOf(code: string): string {
    const key = this.keys.get(code) ?? textKey(code);
    if (this.keys.size < MOST_UNKNOWN_CODES) this.keys.set(code, key);
    return key;
  }

  private named(key: string): string | undefined {
    const { known } = this;
    if (this.names?.of !== known) {
      this.names = { of: known, ids: new Map(known.map(({ id, name }) => [textKey(name), id])) };
    }
    return this.names.ids.get(key);
  }

  private isWanted(key: string): boolean {
    return typeof this.wanted === 'boolean' ? this.wanted : this.wanted.has(key);
  }

  private canMake(code: string, key: string): boolean {
    return key !== '' && code.length <= LONGEST_NAME[this.what] && this.plan.size < MOST_MADE;
  }
}

export class Codes {
  readonly tiers: CodeList;
  readonly branches: CodeList;

  constructor(
    private readonly plan: PolicyPlan,
    options: ImportOptions,
  ) {
    this.tiers = new CodeList('tier', plan, options.tiers, options.makeTiers);
    this.branches = new CodeList('branch', plan, options.branches, options.makeBranches);
  }

  unknown(): { tiers: string[]; branches: string[] } {
    return { tiers: this.tiers.unknown, branches: this.branches.unknown };
  }

  words(): Word[] {
    return [...this.tiers.words(), ...this.branches.words()];
  }

  warnings(): string[] {
    const { branches } = this.plan.current;
    const branch = branches[0]?.name ?? '';
    const { unknown } = this.branches;
    // Most likely the old system's name for this very library.
    if (branches.length === 1 && unknown.length === 1) {
      const code = shortened(unknown[0] ?? '');
      return [
        say('The file names the branch "{code}". It is taken to mean {branch}.', { code, branch }),
      ];
    }
    const fallback = say('What is new there goes to {branch}.', { branch });
    return unknown.map((code) => [this.branches.describeUnknown(code), fallback].join(' '));
  }
}
