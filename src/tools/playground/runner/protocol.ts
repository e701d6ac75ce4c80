/** The worker gets one job, with a port to answer on. The program cannot reach that port. */
export interface Job {
  /** The runtime's URL. */
  readonly runtime: string;
  readonly code: string;
  readonly args: readonly string[];
  readonly inputLines: readonly string[];
}

export type Outcome =
  /** The time leaves out the start of the worker. */
  | { readonly kind: "exited"; readonly status: number; readonly milliseconds: number }
  /** `report` is the error and its trace, as the command line prints them. */
  | { readonly kind: "failed"; readonly report: string }
  | { readonly kind: "too much output" };

/** Pieces of output, then the outcome. */
export type Report = string | Outcome;

export const MOST_LINES = 10_000;
export const MOST_CHARACTERS = 200_000;
