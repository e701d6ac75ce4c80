/** Declares `prostets lsp` and its options. */
import type { Language } from "../../../base/diagnostic.ts";
import type { Command } from "../command.ts";

export const lsp: Command<{ lang?: Language }> = {
  usage: "lsp",
  summary: { en: "Serve an editor as a language server", ru: "Работать языковым сервером для редактора" },
  options: {
    stdio: {
      type: "boolean",
      describe: {
        en: "Talk over standard input and output, the only way",
        ru: "Общаться через стандартные ввод и вывод; других способов нет",
      },
    },
    // Some clients add it unasked. The protocol's library reads it, and ends the server when that process ends.
    clientProcessId: {
      type: "string",
      hidden: true,
      describe: { en: "The editor's process", ru: "Процесс редактора" },
    },
  },

  async run({ lang }, reporter) {
    const { serveStdio } = await import("../../lsp/stdio.ts");
    await serveStdio({ languageFor: (editor) => lang ?? editor ?? reporter.language });
    return undefined;
  },
};
