/** Declares `prostets check` and its options. */
import { hasErrors } from "../../../base/diagnostic.ts";
import { FAILURE } from "../../../project/problem.ts";
import type { Command } from "../command.ts";
import { tuneForOneBuild } from "../engine-flags.ts";
import { encodingOption, jsonOption, pathsPositional } from "../options.ts";

export const check: Command<{ paths: string[]; encoding?: string }> = {
  usage: "check <paths..>",
  summary: { en: "Report errors and write nothing", ru: "Сообщить об ошибках, ничего не записывая" },
  positionals: pathsPositional,
  options: { ...encodingOption, ...jsonOption },

  async run({ paths, encoding }, reporter) {
    const { Project } = await import("../../../project/project.ts");
    const { withFrontEnds } = await import("../../../languages/index.ts");
    tuneForOneBuild();
    const project = new Project(paths, { encoding });
    const diagnostics = await withFrontEnds(() => project.check());
    await reporter.report(diagnostics);
    return hasErrors(diagnostics) ? FAILURE : 0;
  },
};
