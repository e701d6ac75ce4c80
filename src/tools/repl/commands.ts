/** The lines that start with a colon, which are commands, and the help that they give. */
import type { CompleterResult } from "node:readline";
import type { Language } from "../../base/diagnostic.ts";
import { printable } from "../../base/printable.ts";
import { didYouMean, quote } from "../../base/wording.ts";
import type { Description } from "../../core/assist.ts";
import { hasSourceExtension } from "../../languages/descriptors.ts";
import { fs } from "../../project/disk.ts";
import { wrongUsage } from "../../project/problem.ts";
import { nearWords } from "../../base/spelling.ts";
import type { Evaluator } from "./evaluator.ts";
import { TEXT } from "./wording.ts";

export type CommandName = "help" | "names" | "load" | "quit";

const COMMANDS: ReadonlyMap<string, CommandName> = new Map([
  [":help", "help"],
  [":names", "names"],
  [":load", "load"],
  [":quit", "quit"],
  [":помощь", "help"],
  [":имена", "names"],
  [":загрузить", "load"],
  [":выход", "quit"],
]);

/** A command may be cut short. Throws a `Problem` for an unknown one. */
export function parseCommand(line: string): { name: CommandName; argument: string } | undefined {
  const [, word, rest] = /^\s*(:\p{L}+)(.*?);?\s*$/su.exec(line) ?? [];
  if (!word) return undefined;
  const [, name] = [...COMMANDS].find(([spelling]) => spelling.startsWith(word)) ?? [];
  if (!name) throw wrongUsage({ en: `there is no command ${word}: see :help`, ru: `команды ${word} нет: см. :помощь` });
  const argument = rest.trim().replace(/^"(.*)"$/, "$1");
  if (name === "load" && !argument) throw wrongUsage({ en: `${word} needs a file`, ru: `для ${word} нужен файл` });
  return { name, argument };
}

/** `earlier` holds the lines of the unfinished entry, whose local names count too. */
export function complete(evaluator: Evaluator, earlier: string, line: string): CompleterResult {
  const isCode = earlier !== "" || !line.startsWith(":") || (line !== ":" && evaluator.session.lines.isCode?.(line));
  if (!isCode && /^:\p{L}*$/u.test(line)) return [[...COMMANDS.keys()].filter((each) => each.startsWith(line)), line];
  const [, path] = (earlier === "" && /^:[lз]\p{L}* +(.*)$/u.exec(line)) || [];
  if (path !== undefined) return completePath(path);
  const prefix = evaluator.session.lines.typedPrefix(line.replace(/^:\p{L}+ /u, ""));
  const text = isCode ? earlier + line : "";
  const choices = evaluator.session.wordsInScope(text, prefix.length, evaluator.resolver());
  return [prefix ? choices.filter((choice) => choice.startsWith(prefix.normalize())).sort() : [], prefix];
}

function completePath(path: string): CompleterResult {
  const start = /[^/\\]*$/.exec(path)![0];
  try {
    const names = fs
      .readdirSync(path.slice(0, path.length - start.length) || ".", { withFileTypes: true })
      .flatMap((entry) => (entry.isDirectory() ? `${entry.name}/` : hasSourceExtension(entry.name) ? entry.name : []));
    return [names.filter((name) => name.startsWith(start) && name === printable(name)).sort(), start];
  } catch {
    return [[], start];
  }
}

export function help(evaluator: Evaluator, topic: string, language: Language): string {
  if (topic === "") return `${evaluator.session.introduction[language]}\n\n${TEXT.commands[language]}`;
  const lines = describe(evaluator, topic.normalize(), language).flatMap(({ code, prose }) => [
    ...code.split("\n"),
    ...(prose?.split("\n").map((line) => `  ${line}`) ?? []),
  ]);
  return lines.map(printable).join("\n");
}

function describe(evaluator: Evaluator, topic: string, language: Language): Description[] {
  const { session } = evaluator;
  const found = session.describe(topic, language, evaluator.resolver());
  if (found.length > 0) return found;

  const near = didYouMean(nearWords(topic, session.wordsInScope("", 0, evaluator.resolver())));
  throw wrongUsage({
    en: `${quote(topic)} is neither a name nor a keyword here. ${near?.en ?? ""}`.trim(),
    ru: `${quote(topic)} здесь не имя и не ключевое слово. ${near?.ru ?? ""}`.trim(),
  });
}
