/** Declares `prostets test` and its options. */
import type { TestArguments } from "../../test-runner/run-tests.ts";
import type { Command } from "../command.ts";
import { debugOption, encodingOption, rerunOption } from "../options.ts";

export const test: Command<Omit<TestArguments, "paths"> & { paths?: string[]; watch?: boolean }> = {
  usage: "test [paths..]",
  summary: { en: "Run the tests", ru: "Выполнить тесты" },
  positionals: {
    paths: {
      type: "string",
      describe: {
        en: "Files of tests, or folders to search for *.test.prost; the current one by default",
        ru: "Файлы с тестами или папки, где искать *.test.prost; по умолчанию текущая",
      },
    },
  },
  options: {
    filter: {
      alias: ["t", "name"],
      type: "string",
      requiresArg: true,
      describe: {
        en: "Run only the tests that have this text in their names",
        ru: "Выполнить только тесты, в имени которых есть этот текст",
      },
    },
    coverage: {
      type: "boolean",
      describe: {
        en: "List the lines that no test ran, and write coverage/lcov.info",
        ru: "Показать строки, которых не выполнил ни один тест, и записать coverage/lcov.info",
      },
    },
    ...rerunOption,
    ...debugOption,
    ...encodingOption,
  },

  async run({ paths = [], watch, ...options }, reporter) {
    const roots = paths.length > 0 ? paths : ["."];
    const watcher = watch ? await import("../rerunning.ts") : undefined;
    if (watcher && !watcher.isRerun()) {
      const { findTests } = await import("../../test-runner/find.ts");
      return watcher.rerunOnChange(
        (onFolder) => findTests(roots, options.encoding, onFolder),
        options.encoding,
        reporter,
      );
    }
    const { runTests } = await import("../../test-runner/run-tests.ts");
    return runTests({ paths: roots, ...options }, reporter);
  },
};
