/** Carries out `prostets build`, once or at each change. */
import { type Diagnostic, hasErrors } from "../../base/diagnostic.ts";
import { diagnosticRecord } from "../../base/record.ts";
import { withFrontEnds } from "../../languages/index.ts";
import { fs } from "../../project/disk.ts";
import { writeOutput } from "../../project/output.ts";
import { displayPath } from "../../project/paths.ts";
import { asProblem, cannotRead, FAILURE, type Problem } from "../../project/problem.ts";
import { Project, type ProjectOptions } from "../../project/project.ts";
import { watch } from "../../project/watch.ts";
import type { Reporter } from "../reporter.ts";
import { tuneForOneBuild } from "./engine-flags.ts";

interface Outcome {
  diagnostics: readonly Diagnostic[];
  problem?: Problem;
  written: readonly string[];
}

/** After an error in some module, only a `partial` build writes the others. */
async function attempt(project: Project, { partial }: { partial: boolean }): Promise<Outcome> {
  const outcome: Outcome = { diagnostics: [], written: [] };
  try {
    const { files, diagnostics } = await withFrontEnds(() => project.compile());
    outcome.diagnostics = diagnostics;
    if (partial || !hasErrors(diagnostics)) outcome.written = writeOutput(files);
  } catch (error) {
    outcome.problem = asProblem(error);
  }
  return outcome;
}

export async function buildOnce(paths: string[], options: ProjectOptions, reporter: Reporter): Promise<number> {
  tuneForOneBuild();
  const { diagnostics, problem } = await attempt(new Project(paths, options), { partial: false });
  await reporter.report(diagnostics, problem);
  return problem?.status ?? (hasErrors(diagnostics) ? FAILURE : 0);
}

export async function buildOnChange(paths: string[], options: ProjectOptions, reporter: Reporter): Promise<never> {
  // A source may vanish for a while later on, but one that is missing at the start is a slip in the command.
  for (const path of paths) {
    try {
      fs.statSync(path);
    } catch (error) {
      throw cannotRead(path, error);
    }
  }
  const project = new Project(paths, options);
  let lastSaid: string | undefined;
  let reported = Promise.resolve();
  return watch(async () => {
    const outcome = await attempt(project, { partial: true });
    const said = JSON.stringify([outcome.diagnostics.map((each) => diagnosticRecord(each)), outcome.problem?.message]);
    if (said !== lastSaid || outcome.written.length > 0) reported = reported.then(() => tell(outcome, reporter));
    lastSaid = said;
    return { files: [...paths, ...project.graph.consulted], folders: project.folders };
  });
}

async function tell({ diagnostics, problem, written }: Outcome, reporter: Reporter): Promise<void> {
  await reporter.report(diagnostics, problem);
  const modules = written.filter((path) => path.endsWith(".mjs")).map(displayPath);
  const list = modules.slice(0, 5).join(", ") + (modules.length > 5 ? ", …" : "");
  if (list) reporter.say({ en: `built ${list}`, ru: `собрано: ${list}` });
  reporter.say(
    problem || hasErrors(diagnostics)
      ? { en: "found errors; watching for changes", ru: "есть ошибки; ожидание изменений" }
      : { en: "up to date; watching for changes", ru: "всё собрано; ожидание изменений" },
  );
}
