import { useSyncExternalStore } from 'react';

/** State that outlives a page. */
export interface Store<State> {
  get: () => State;
  update: (change: (state: State) => State) => void;
  subscribe: (listener: () => void) => () => void;
}

export function createStore<State>(initial: State): Store<State> {
  let state = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => state,
    update(change) {
      state = change(state);
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

/** A store that also outlives a reload. Where the browser refuses storage, it lives in memory. */
export function createSavedStore<State extends object>(
  area: 'localStorage' | 'sessionStorage',
  name: string,
  initial: State,
): Store<State> {
  const key = `carrel.staff.${name}`;
  const store = createStore(initial);
  try {
    const saved = JSON.parse(window[area].getItem(key) ?? '{}') as Partial<State>;
    store.update(() => ({ ...initial, ...saved }));
  } catch (error) {
    console.warn(`${key} could not be read`, error);
  }
  store.subscribe(() => {
    try {
      window[area].setItem(key, JSON.stringify(store.get()));
    } catch (error) {
      console.warn(`${key} could not be saved`, error);
    }
  });
  return store;
}

export function useStore<State>(store: Store<State>): State {
  return useSyncExternalStore(store.subscribe, store.get);
}

/** A value that every tab reads afresh. Where the browser refuses storage, it lives in memory. */
export function sharedValue<Value>(name: string): {
  read(): Value | undefined;
  write(value: Value): void;
} {
  const key = `carrel.staff.${name}`;
  let unsaved: Value | undefined;
  return {
    read() {
      try {
        return unsaved ?? (JSON.parse(localStorage.getItem(key) ?? '') as Value);
      } catch {
        return undefined;
      }
    },
    write(value) {
      try {
        localStorage.setItem(key, JSON.stringify(value));
        unsaved = undefined;
      } catch {
        unsaved = value;
      }
    },
  };
}
