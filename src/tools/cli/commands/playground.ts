/** Declares `prostets playground` and its options. */
import type { AddressInfo } from "node:net";
import { resolve } from "node:path";
import { wrongUsage } from "../../../project/problem.ts";
import type { Command } from "../command.ts";

/** A browser keeps drafts for each port apart, so the default is fixed. */
const DEFAULT_PORT = "8417";

export const playground: Command<{ port?: string; outDir?: string }> = {
  usage: "playground",
  summary: { en: "Edit and run programs in a browser", ru: "Писать и запускать программы в браузере" },
  options: {
    port: {
      type: "string",
      requiresArg: true,
      describe: {
        en: `The port on 127.0.0.1: ${DEFAULT_PORT} by default, 0 for any free one`,
        ru: `Порт на 127.0.0.1: по умолчанию ${DEFAULT_PORT}, 0 — любой свободный`,
      },
    },
    "out-dir": {
      alias: "o",
      type: "string",
      requiresArg: true,
      describe: {
        en: "Write the page here as static files, and serve nothing",
        ru: "Записать страницу в эту папку статическими файлами, не запуская сервер",
      },
    },
  },

  async run({ port, outDir }, reporter) {
    if (outDir !== undefined) {
      if (port !== undefined) {
        throw wrongUsage({ en: "give --port or --out-dir, not both", ru: "укажите либо --port, либо --out-dir" });
      }
      const { writePlayground } = await import("../../playground/host/files.ts");
      writePlayground(resolve(outDir));
      return 0;
    }
    const { servePlayground } = await import("../../playground/host/serve.ts");
    const { address, port: chosen } = (await servePlayground(portNumber(port))).address() as AddressInfo;
    const url = `http://${address}:${chosen}/`;
    reporter.say({
      en: `the playground is at ${url} (Ctrl-C ends it)`,
      ru: `песочница открыта: ${url} (Ctrl-C завершает работу)`,
    });
    return undefined;
  },
};

function portNumber(text = DEFAULT_PORT): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw wrongUsage({
    en: `"${text}" is not a port: give a number from 0 to 65535`,
    ru: `"${text}" не является номером порта: нужно число от 0 до 65535`,
  });
}
