/** `prostets cps`: prints a module in the compiler's intermediate language, for those who work on the passes. */
import { type Pass, PASSES } from "../../../backend/passes.ts";
import { FAILURE } from "../../../project/problem.ts";
import { writeNow } from "../../terminal.ts";
import type { Command } from "../command.ts";
import { debugOption, encodingOption } from "../options.ts";

export const cps: Command<{ file: string; encoding?: string; debug?: boolean; after?: Pass }> = {
  usage: "cps <file>",
  summary: {
    en: "Print a program's intermediate form, with the inferred facts",
    ru: "Напечатать промежуточную форму программы с выведенными фактами",
  },
  positionals: { file: { type: "string", describe: { en: "The source", ru: "Исходный файл" } } },
  options: {
    after: {
      type: "string",
      choices: PASSES,
      describe: { en: "Stop after this pass", ru: "Остановиться после этого прохода" },
    },
    ...debugOption,
    ...encodingOption,
  },

  async run({ file, encoding, debug, after }, reporter) {
    const { realPath } = await import("../../../project/disk.ts");
    const { ModuleGraph, withImports } = await import("../../../project/graph.ts");
    const { dumpCps } = await import("../../../backend/dump/dump.ts");
    const { withFrontEnds } = await import("../../../languages/index.ts");
    const graph = new ModuleGraph({ encoding, named: [realPath(file)] });
    const module = await withFrontEnds(() => graph.load(file));
    const { program } = module.analysis;
    const dump = program && dumpCps(program, { debug, after });
    const found = withImports([module]).flatMap(({ analysis }) => analysis.diagnostics);
    await reporter.report(typeof dump === "object" ? [...found, dump] : found);
    if (typeof dump !== "string") return FAILURE;
    writeNow(1, dump);
    return 0;
  },
};
