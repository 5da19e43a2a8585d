import type { Ports, TabRecord } from './engine/ports';

const PREFIX = 'carrel.staff.loose-ends.';
const CALL = 'roll-call';
const ROLL_CALL_MILLIS = 1500;

type Saved = Pick<TabRecord, 'ends' | 'isClosed'>;

function read(key: string): Saved {
  return JSON.parse(localStorage.getItem(key) ?? '{"ends":[]}') as Saved;
}

/** Each page keeps its loose ends under a key of its own, so that no tab writes over another's. */
export function openTabs(pageId: string): Ports['tabs'] & { callRoll(): Promise<void> } {
  const ownKey = PREFIX + pageId;
  const present = new Set<string>();
  const silent = new Set<string>();
  const otherKeys = (): string[] =>
    Object.keys(localStorage).filter((key) => key.startsWith(PREFIX) && key !== ownKey);
  let own: Saved = { ends: [], isClosed: false };

  function save(change: Partial<Saved>): void {
    own = { ...own, ...change };
    try {
      if (own.ends.length === 0) localStorage.removeItem(ownKey);
      else localStorage.setItem(ownKey, JSON.stringify(own));
    } catch (error) {
      console.warn('What is not done will not outlast this tab', error);
    }
  }

  window.addEventListener('pagehide', () => save({ isClosed: true }));
  window.addEventListener('pageshow', () => save({ isClosed: false }));
  // A sleeping tab answers no call but keeps its lock. Plain HTTP has no locks.
  const locks: LockManager | undefined = navigator.locks;
  void locks?.request(ownKey, () => new Promise(() => {}));
  const channel = new BroadcastChannel('carrel-desk-roll');
  const post = (word: string): void => channel.postMessage(word);
  channel.addEventListener('message', ({ data }: MessageEvent<string>) => {
    if (data === CALL) post(ownKey);
    else present.add(data);
  });

  return {
    keep: (ends) => save({ ends }),
    others() {
      try {
        return otherKeys().map((key) => {
          const { ends, isClosed } = read(key);
          return {
            ends,
            isClosed: isClosed || silent.has(key),
            forget: () => localStorage.removeItem(key),
          };
        });
      } catch {
        return [];
      }
    },
    /** Finds the tabs that ended without a word, as in a crash or a power cut. */
    async callRoll() {
      const called = otherKeys();
      post(CALL);
      await new Promise((resolve) => setTimeout(resolve, ROLL_CALL_MILLIS));
      for (const { name = '' } of (await locks?.query())?.held ?? []) present.add(name);
      for (const key of called) if (!present.has(key)) silent.add(key);
    },
  };
}
