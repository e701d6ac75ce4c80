/** Declares `prostets new` and its options. */
import type { Command } from "../command.ts";

export const create: Command<{ name: string; template: string }> = {
  usage: "new <name>",
  summary: { en: "Start a project in a folder", ru: "Создать проект в папке" },
  positionals: {
    name: {
      type: "string",
      describe: { en: "The folder, which names the package", ru: "Папка; по ней называется пакет" },
    },
  },
  options: {
    template: {
      alias: "t",
      choices: ["command", "library", "web"],
      default: "command",
      requiresArg: true,
      describe: { en: "A command, a library or a web page", ru: "Команда, библиотека или веб-страница" },
    },
  },

  async run({ name, template }, reporter) {
    const { createProject } = await import("../../scaffold/create-project.ts");
    createProject(name, template);
    reporter.say({
      en: `made a project in ${name}; there, try npm start and npm test`,
      ru: `проект создан в ${name}; попробуйте там npm start и npm test`,
    });
    return 0;
  },
};
