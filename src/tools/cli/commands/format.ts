/** Declares `prostets format` and its options. */
import type { Command } from "../command.ts";
import type { FormatArguments } from "../formatting.ts";
import { encodingOption } from "../options.ts";

export const format: Command<FormatArguments> = {
  usage: "format [paths..]",
  summary: { en: "Lay sources out in the one style", ru: "Оформить исходные файлы в едином стиле" },
  positionals: {
    paths: {
      type: "string",
      describe: {
        en: "Sources, or folders of them; with none, or -, standard input goes to standard output",
        ru: "Исходные файлы или папки с ними; без них, или с -, стандартный ввод идёт в стандартный вывод",
      },
    },
  },
  options: {
    check: {
      type: "boolean",
      describe: {
        en: "Change nothing; list the files that would change, and fail if there are any",
        ru: "Ничего не менять; перечислить неоформленные файлы и, если они есть, завершиться с ошибкой",
      },
    },
    "stdin-path": {
      type: "string",
      requiresArg: true,
      describe: {
        en: "The file that standard input stands for, from which its imports are found",
        ru: "Файл, за который выдаёт себя стандартный ввод; от него ищутся импорты",
      },
    },
    ...encodingOption,
  },

  async run(args, reporter) {
    const { formatSources } = await import("../formatting.ts");
    return formatSources(args, reporter);
  },
};
