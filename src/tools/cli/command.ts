/** The shape of a command: its usage, its options and what it runs. */
import type { Options, PositionalOptions } from "yargs";
import type { Wording } from "../../base/diagnostic.ts";
import type { Reporter } from "../reporter.ts";

type Described<Settings> = Omit<Settings, "describe"> & { readonly describe: Wording };

/** A command's file is loaded for every `--help`, so it imports heavy code inside `run`, with `import()`. */
export interface Command<Arguments = never> {
  /** In the notation of yargs: `build <paths..>`. */
  readonly usage: string | readonly string[];
  readonly summary: Wording;
  readonly positionals?: Readonly<Record<string, Described<PositionalOptions>>>;
  readonly options?: Readonly<Record<string, Described<Options>>>;
  /** Gives the exit status, or nothing to leave it alone. A `Problem` that it throws is reported in one line. */
  run(args: Arguments, reporter: Reporter): Promise<number | undefined>;
}
