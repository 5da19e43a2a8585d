import { refuse, say, textKey, type Policy } from '@carrel/domain';
import { shortened } from '@carrel/formats';
import type { ImportOptions } from './options';

const MOST_UNKNOWN_CODES = 200;

type Named = { id: string; name: string };

/** The names of tiers or of branches, and another system's codes for them. */
class CodeList {
  readonly unknown = new Set<string>();
  private readonly ids = new Map<string, string>();

  constructor(
    private readonly what: 'tier' | 'branch',
    private readonly known: readonly Named[],
    translations: Record<string, string> = {},
  ) {
    for (const { id, name } of known) this.ids.set(textKey(name), id);
    const targets = Object.entries(translations).map(([code, target]) => ({
      code,
      id: known.find(({ id }) => id === target)?.id ?? this.ids.get(textKey(target)),
      target,
    }));
    for (const { code, id, target } of targets) {
      this.ids.set(textKey(code), id ?? refuse('INVALID_INPUT', this.describeUnknown(target)));
    }
  }

  /** Undefined for a blank, and for a code that means nothing here. */
  idOf(code: string | null): string | undefined {
    if (code === null) return undefined;
    const id = this.ids.get(textKey(code));
    if (id === undefined && this.unknown.size < MOST_UNKNOWN_CODES) this.unknown.add(code);
    return id;
  }

  describeUnknown(code: string): string {
    const names = this.known.map(({ name }) => name).join(', ');
    return say(
      'There is no {what, select, tier {tier} other {branch}} "{code}". Choose from: {names}.',
      { what: this.what, code: shortened(code), names },
    );
  }
}

export class Codes {
  readonly tiers: CodeList;
  readonly branches: CodeList;

  constructor(
    private readonly policy: Policy,
    options: ImportOptions,
  ) {
    this.tiers = new CodeList('tier', policy.tiers, options.tiers);
    this.branches = new CodeList('branch', policy.branches, options.branches);
  }

  /** A library with one branch has nothing to choose, and is not asked. */
  unknown(): { tiers: string[]; branches: string[] } {
    const branches = this.policy.branches.length > 1 ? [...this.branches.unknown] : [];
    return { tiers: [...this.tiers.unknown], branches };
  }

  warnings(): string[] {
    const branch = this.policy.branches[0]?.name ?? '';
    const fallback = say('What is new there goes to {branch}.', { branch });
    return this.unknown().branches.map((code) =>
      [this.branches.describeUnknown(code), fallback].join(' '),
    );
  }
}
