export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

/** One page in a profile of its own. Clicks and keys go through the browser's protocol. */
export interface Driver {
  goto(url: string): Promise<void>;
  reload(): Promise<void>;
  /** The value of a script's expression, awaited if it is a promise. */
  evaluate(expression: string): Promise<unknown>;
  click(point: Point): Promise<void>;
  /** Types wherever the focus is. A line break is the Enter key. */
  type(text: string): Promise<void>;
  /** Gives a file to the page's first file field, as the system's chooser would. */
  chooseFile(path: string): Promise<void>;
  screenshot(): Promise<Uint8Array>;
  /** Uncaught errors and breaches of the content policy since the last call, if the protocol has a log. */
  takeErrors?(): string[];
  close(): Promise<void>;
}

export interface RunningEngine {
  open(size: Size): Promise<Driver>;
  stop(): Promise<void>;
}

export interface Engine {
  name: string;
  /** What to install, when it cannot run on this machine. */
  missing: string | undefined;
  start(): Promise<RunningEngine>;
}
