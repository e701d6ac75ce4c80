/** Declares `prostets repl` and its options. */
import type { ReplArguments } from "../../repl/repl.ts";
import type { Command } from "../command.ts";
import { encodingOption } from "../options.ts";

export const repl: Command<ReplArguments> = {
  usage: "repl [file]",
  summary: {
    en: "Evaluate formulas as you type them; the default command",
    ru: "Вычислять формулы по мере ввода; команда по умолчанию",
  },
  positionals: {
    file: { type: "string", describe: { en: "A source to load first", ru: "Файл, который нужно сначала загрузить" } },
  },
  options: {
    ...encodingOption,
    mode: {
      type: "string",
      requiresArg: true,
      describe: { en: "The language to type in: prostets or newlang", ru: "Язык ввода: prostets или newlang" },
    },
  },

  async run(args, reporter) {
    const { startRepl } = await import("../../repl/repl.ts");
    return startRepl(args, reporter);
  },
};
