/** Declares `prostets build` and its options. */
import type { ProjectOptions } from "../../../project/project.ts";
import type { Command } from "../command.ts";
import { debugOption, encodingOption, jsonOption, pathsPositional } from "../options.ts";

export const build: Command<ProjectOptions & { paths: string[]; watch?: boolean }> = {
  usage: "build <paths..>",
  summary: { en: "Compile to JavaScript modules", ru: "Скомпилировать в модули JavaScript" },
  positionals: pathsPositional,
  options: {
    "out-dir": {
      alias: "o",
      type: "string",
      requiresArg: true,
      describe: { en: "Write here, not beside the sources", ru: "Писать в эту папку, а не рядом с исходными файлами" },
    },
    runtime: {
      type: "string",
      requiresArg: true,
      describe: {
        en: "Import the runtime from here, such as prostets/runtime, and write no copy",
        ru: "Импортировать среду исполнения отсюда, например из prostets/runtime, не записывая копию",
      },
    },
    main: {
      type: "string",
      requiresArg: true,
      describe: {
        en: "This source is the program: its main runs however its module is loaded",
        ru: "Этот файл — программа: её вход выполняется при любом способе загрузки модуля",
      },
    },
    "source-map": {
      type: "boolean",
      default: true,
      describe: {
        en: "Write source maps; --no-source-map leaves them out",
        ru: "Записывать карты кода; --no-source-map отключает их",
      },
    },
    watch: {
      alias: "w",
      type: "boolean",
      describe: { en: "Build again whenever a source changes", ru: "Пересобирать при каждом изменении" },
    },
    ...debugOption,
    ...encodingOption,
    ...jsonOption,
  },

  async run({ paths, watch, ...options }, reporter) {
    const { buildOnce, buildOnChange } = await import("../building.ts");
    return (watch ? buildOnChange : buildOnce)(paths, options, reporter);
  },
};
