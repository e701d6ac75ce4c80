import { FAILURE } from "../../../project/problem.ts";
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
    const { expandToText } = await import("../../../languages/prostets/unparse/expand-to-text.ts");
    const module = new ModuleGraph({ encoding, named: [realPath(file)] }).load(file);
    await reporter.report(withImports([module]).flatMap(({ analysis }) => analysis.diagnostics));
    const text = expandToText(module.analysis);
    if (text === undefined) return FAILURE;
    writeNow(1, text);
    return 0;
  },
};
