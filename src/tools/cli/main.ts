/** The entry point of the `prostets` command. */
import { asProblem } from "../../project/problem.ts";
import { localeLanguage } from "../terminal.ts";
import type { Invocation } from "./arguments.ts";
import { build } from "./commands/build.ts";
import { repl } from "./commands/repl.ts";
import { run } from "./commands/run.ts";
import { Reporter } from "../reporter.ts";

export async function main(words: readonly string[]): Promise<void> {
  let reporter = new Reporter(localeLanguage());
  try {
    const invocation =
      withoutOptions(words, reporter) ?? (await (await import("./arguments.ts")).parseArguments(words));
    reporter = invocation.reporter;
    const status = await invocation.start();
    if (status !== undefined) process.exitCode = status;
  } catch (error) {
    const problem = asProblem(error);
    await reporter.report([], problem);
    if (process.env.PROSTETS_TRACE && problem !== error) console.error(error);
    process.exitCode = problem.status;
  }
}

/** Loading the parser of options would take longer than compiling a small program. */
function withoutOptions([command, file, ...args]: readonly string[], reporter: Reporter): Invocation | undefined {
  if (command === undefined) return { reporter, start: () => repl.run({}, reporter) };
  if (!file || file.startsWith("-")) return undefined;
  if (command === "run") return { reporter, start: () => run.run({ file, args }, reporter) };
  const paths = [file, ...args];
  if (command !== "build" || paths.some((path) => !path || path === "help" || path.startsWith("-"))) return undefined;
  return { reporter, start: () => build.run({ paths }, reporter) };
}
