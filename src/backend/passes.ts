/** The passes of the back end, in the order in which they run, and the builds that use each. */

/** `debug` keeps the user's variables and calls; `none` does not even make loops, and is what tests compare with. */
export type Optimisation = "full" | "debug" | "none";

const ALWAYS: readonly Optimisation[] = ["full", "debug", "none"];

const USED_IN = {
  convert: ALWAYS,
  "library-loops": ["full"],
  "forward-stores": ["full", "debug"],
  contify: ["full", "debug"],
  "tail-loops": ["full"],
  switches: ["full"],
  literals: ["full"],
  kinds: ALWAYS,
  specialise: ["full"],
  fusion: ["full"],
  unboxing: ["full"],
  confinement: ["full", "debug"],
  effects: ALWAYS,
  "bare-results": ["full"],
  frames: ALWAYS,
  temperature: ["full"],
  streams: ["full"],
  helpers: ["full"],
} satisfies Record<string, readonly Optimisation[]>;

export type Pass = keyof typeof USED_IN;

/** Plain conversion is listed first: it is what remains when every other pass is left out. */
export const PASSES = Object.keys(USED_IN) as readonly Pass[];

/** What one run of the back end is to do. */
export interface Plan {
  readonly optimisation: Optimisation;
  /** Whether the module is part of the runtime's own library. */
  readonly library: boolean;
  readonly passes: ReadonlySet<Pass>;
}

/** The plan for a build. With `last`, the passes after it are left out, which shows what each one contributes. */
export function planFor(optimisation: Optimisation, library = false, last: Pass = PASSES.at(-1)!): Plan {
  const wanted = PASSES.slice(0, PASSES.indexOf(last) + 1);
  const isUsed = (pass: Pass): boolean => (USED_IN[pass] as readonly Optimisation[]).includes(optimisation);
  return { optimisation, library, passes: new Set(wanted.filter(isUsed)) };
}
