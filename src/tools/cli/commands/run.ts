/** Declares `prostets run` and its options. */
import type { Command } from "../command.ts";
import { debugOption, encodingOption, jsonOption, rerunOption } from "../options.ts";
import type { RunArguments } from "../running.ts";

export const run: Command<RunArguments & { watch?: boolean }> = {
  usage: "run <file> [args..]",
  summary: { en: "Compile a program and run it", ru: "Скомпилировать и выполнить программу" },
  positionals: {
    file: { type: "string", describe: { en: "The program", ru: "Программа" } },
    args: {
      type: "string",
      describe: {
        en: "Its arguments: all that follows, flags too",
        ru: "Её аргументы: всё, что дальше, включая флаги",
      },
    },
  },
  options: {
    ...rerunOption,
    ...debugOption,
    "inspect-brk": {
      type: "boolean",
      describe: {
        en: "Wait for a debugger and pause at the first line; --inspect-brk=[HOST:]PORT sets the address",
        ru: "Дождаться отладчика и остановиться на первой строке; адрес задаёт --inspect-brk=[УЗЕЛ:]ПОРТ",
      },
    },
    "inspect-port": {
      type: "string",
      requiresArg: true,
      describe: { en: "The debugger's [HOST:]PORT", ru: "[УЗЕЛ:]ПОРТ для отладчика" },
    },
    ...encodingOption,
    ...jsonOption,
  },

  async run(args, reporter) {
    const watcher = args.watch ? await import("../rerunning.ts") : undefined;
    if (watcher && !watcher.isRerun()) return watcher.rerunOnChange(() => [args.file], args.encoding, reporter);
    const { runProgram } = await import("../running.ts");
    return runProgram(args, reporter);
  },
};
