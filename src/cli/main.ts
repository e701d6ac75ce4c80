import { asProblem } from "../project/problem.ts";
import { localeLanguage } from "../project/terminal.ts";
import type { Invocation } from "./arguments.ts";
import { run } from "./commands/run.ts";
import { Reporter } from "./reporter.ts";

export async function main(words: readonly string[]): Promise<void> {
  let reporter = new Reporter(localeLanguage());
  try {
    const invocation = plainRun(words, reporter) ?? (await (await import("./arguments.ts")).parseArguments(words));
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

/** `run FILE …` has no options to parse, and loading the parser would take longer than compiling a small program. */
function plainRun([command, file, ...args]: readonly string[], reporter: Reporter): Invocation | undefined {
  if (command !== "run" || !file || file.startsWith("-")) return undefined;
  return { reporter, start: () => run.run({ file, args }, reporter) };
}
