/** Declares `prostets expand` and its options. */
import { FAILURE, wrongUsage } from "../../../project/problem.ts";
import { writeNow } from "../../terminal.ts";
import type { Command } from "../command.ts";
import { encodingOption } from "../options.ts";

export const expand: Command<{ file: string; encoding?: string }> = {
  usage: "expand <file>",
  summary: { en: "Print a program with its rules expanded", ru: "Напечатать программу с развёрнутыми правилами" },
  positionals: { file: { type: "string", describe: { en: "The source", ru: "Исходный файл" } } },
  options: encodingOption,

  async run({ file, encoding }, reporter) {
    const { realPath } = await import("../../../project/disk.ts");
    const { ModuleGraph, withImports } = await import("../../../project/graph.ts");
    const { withFrontEnds } = await import("../../../languages/index.ts");
    const graph = new ModuleGraph({ encoding, named: [realPath(file)] });
    const module = await withFrontEnds(() => graph.load(file));
    if (!module.frontEnd.expand)
      throw wrongUsage({
        en: `the language of ${file} has no rules to expand`,
        ru: `в языке файла ${file} нет правил`,
      });
    await reporter.report(withImports([module]).flatMap(({ analysis }) => analysis.diagnostics));
    const text = await module.frontEnd.expand(module.analysis);
    if (text === undefined) return FAILURE;
    writeNow(1, text);
    return 0;
  },
};
