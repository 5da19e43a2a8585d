import { machineNames } from './addresses';
import type { NetworkMemory } from './memory';

/** Which of this machine's names and addresses devices rely on, so that losing one is noticed. */
export class UsedNames {
  private present: string[] = [];

  constructor(private readonly memory: NetworkMemory) {}

  /** Answers with the names that the machine has now. */
  lookAgain(): string[] {
    return (this.present = machineNames());
  }

  /** A name that is not the machine's own, such as a proxy's, is passed over. */
  note(name: string): void {
    const { usedNames } = this.memory.state;
    if (usedNames.includes(name) || !this.present.includes(name)) return;
    try {
      this.memory.save({ usedNames: [...usedNames, name] });
    } catch {
      // A full disk is reported by the calls that it stops. The next request tries again.
    }
  }

  lost(): string[] {
    const { usedNames } = this.memory.state;
    const present = usedNames.length > 0 ? this.lookAgain() : [];
    return usedNames.filter((name) => !present.includes(name));
  }

  forgetLost(): void {
    const present = this.lookAgain();
    const usedNames = this.memory.state.usedNames.filter((name) => present.includes(name));
    this.memory.save({ usedNames });
  }
}
