export interface Problem {
  /** The row as a spreadsheet numbers it, or the record's place in the file. 0: the whole file. */
  position: number;
  /** An error rejects its row. After a warning, the row was imported as the message says. */
  severity: 'error' | 'warning';
  message: string;
}

/** Each row or record that was read counts once: created, updated, unchanged or rejected. */
export interface Counts {
  read: number;
  created: number;
  updated: number;
  unchanged: number;
  rejected: number;
  /** New copies. */
  copies: number;
  warnings: number;
}

export const NO_COUNTS: Counts = {
  read: 0,
  created: 0,
  updated: 0,
  unchanged: 0,
  rejected: 0,
  copies: 0,
  warnings: 0,
};

/** One of the first rows that a dry run would create or update. */
export interface Sample {
  position: number;
  outcome: 'created' | 'updated';
  summary: string;
}

export interface Outcome {
  counts: Counts;
  samples: Sample[];
  /** What the import does besides its rows, such as making a branch. */
  notes: string[];
}
