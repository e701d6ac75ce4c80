/** The lines that start with a colon, which no form can, and the help that they give. */
import type { CompleterResult } from "node:readline";
import { keywordsOf, type Rule } from "../../languages/prostets/3-syntax/rule.ts";
import { standardRules } from "../../languages/prostets/3-syntax/standard.ts";
import { IMPORT_KEYWORDS } from "../../languages/prostets/3-syntax/imports.ts";
import { moduleOf } from "../../languages/prostets/5-resolve/imports.ts";
import { describeDefinition, describeEntry, describeRule, type Description, textOf } from "../../languages/prostets/assist/describe.ts";
import { typedPrefix } from "../../languages/prostets/assist/prefix.ts";
import type { Language } from "../../base/diagnostic.ts";
import { printable } from "../../base/printable.ts";
import { didYouMean, quote } from "../../base/wording.ts";
import { fs } from "../../project/disk.ts";
import { hasSourceExtension } from "../../project/paths.ts";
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
  if (earlier === "" && /^:\p{L}*$/u.test(line))
    return [[...COMMANDS.keys()].filter((each) => each.startsWith(line)), line];
  const [, path] = (earlier === "" && /^:[lз]\p{L}* +(.*)$/u.exec(line)) || [];
  if (path !== undefined) return completePath(path);
  const prefix = typedPrefix(line.replace(/^:\p{L}+ /u, ""));
  const text = line.startsWith(":") && earlier === "" ? "" : earlier + line;
  const index = evaluator.index(text);
  const choices = [...index.namesAt(text.length - prefix.length).keys(), ...index.keywordsAt(text.length)];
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
  if (topic === "") return TEXT.help[language];
  const lines = describe(evaluator, topic.normalize(), language).flatMap(({ code, prose }) => [
    ...code.split("\n"),
    ...(prose?.split("\n").map((line) => `  ${line}`) ?? []),
  ]);
  return lines.map(printable).join("\n");
}

function describe(evaluator: Evaluator, topic: string, language: Language): Description[] {
  const index = evaluator.index("");
  const names = index.namesAt(0);
  const meaning = names.get(topic);
  const definition = evaluator.definitions.get(topic);
  if (meaning && "russian" in meaning) return [describeEntry(meaning, topic, language)];
  if (meaning && "declaration" in meaning) {
    const { declaration, name } = meaning;
    const prose = moduleOf(declaration)?.exports.find((each) => each.name === name)?.comment;
    return [{ code: `IMPORT (${topic}) FROM ${textOf(declaration.pathSpan)};`, prose }];
  }
  if (definition) return [describeDefinition(definition.form, definition.comment)];

  for (const rules of [evaluator.rules, standardRules()]) {
    const found = rules.filter((rule) => keywordsOf(rule).includes(topic));
    if (found.length > 0) return withContinuations(found, rules).map(describeRule);
  }
  for (const [keyword, from] of IMPORT_KEYWORDS)
    if (topic === keyword || topic === from) return [{ code: `${keyword} "…";\n${keyword} (…, …) ${from} "…";` }];

  const near = didYouMean(nearWords(topic, new Set([...names.keys(), ...index.keywordsAt(0)])));
  throw wrongUsage({
    en: `${quote(topic)} is neither a name nor a keyword here. ${near?.en ?? ""}`.trim(),
    ru: `${quote(topic)} здесь не имя и не ключевое слово. ${near?.ru ?? ""}`.trim(),
  });
}

function withContinuations(found: readonly Rule[], all: readonly Rule[]): Rule[] {
  const rules = new Set(found);
  for (const { pattern, home } of rules) {
    const numbers = pattern.flatMap((element) => (element.kind === "continuation" ? [element.number] : []));
    for (const rule of all)
      if (rule.kind === "continuation" && rule.home === home && numbers.includes(rule.number)) rules.add(rule);
  }
  return [...rules];
}
