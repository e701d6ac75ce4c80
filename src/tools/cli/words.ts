/** The words that a command line may hold, read from the table of commands. */
import type { Wording } from "../../base/diagnostic.ts";
import { hasSourceExtension } from "../../languages/descriptors.ts";
import { type Problem, wrongUsage } from "../../project/problem.ts";
import { nearWords } from "../../base/spelling.ts";
import type { Command } from "./command.ts";

const COMMON_OPTIONS = ["--lang", "--help", "-h", "--version", "-v"];

export function usageFault({ en, ru }: Wording, advice = "prostets --help"): Problem {
  return wrongUsage({ en: `${en} (try ${advice})`, ru: `${ru} (попробуйте ${advice})` });
}

/** What the shell may put for the last word. With none, it offers files. */
export function completions(words: readonly string[], commands: readonly Command[]): string[] {
  const command = commands.find((each) => namesOf(each).some((name) => words.slice(0, -1).includes(name)));
  if (words.at(-1)?.startsWith("-")) return [...COMMON_OPTIONS, ...(command ? optionsOf(command) : [])];
  return command ? [] : commands.flatMap(namesOf).filter((name) => name !== "$0");
}

/** yargs would take an unknown option's next word for its value, and then complain that a file is missing. */
export function unknownWord(words: readonly string[], commands: readonly Command[]): Problem | undefined {
  const valued = ["--lang", ...commands.flatMap(optionsWithValues)];
  const named = words.filter((_, index) => !valued.includes(words[index - 1]));
  const name = named.find((word) => !word.startsWith("-"));
  const command = commands.find((each) => namesOf(each).includes(name ?? "$0"));

  // An option's value may have been taken for the command, so an option that no command has comes first.
  const known = [...COMMON_OPTIONS, ...(command ? [command] : commands).flatMap(optionsOf)];
  const option = named.flatMap(flagsIn).find((flag) => !known.includes(flag));
  if (option !== undefined) {
    const [near] = option.startsWith("--") ? nearWords(option, known) : [];
    return usageFault({ en: `unknown option ${option}`, ru: `неизвестный параметр ${option}` }, near);
  }
  if (command || name === undefined || name === "help") return undefined;
  const [meant] = hasSourceExtension(name) ? [`run ${name}`] : nearWords(name, commands.flatMap(namesOf));
  return usageFault({ en: `unknown command ${name}`, ru: `неизвестная команда ${name}` }, meant && `prostets ${meant}`);
}

export function optionsWithValues({ options = {} }: Command): string[] {
  return Object.entries(options).flatMap(([name, { type, alias = [] }]) =>
    type === "boolean" ? [] : [name, alias].flat().map(spelled),
  );
}

function optionsOf({ options = {} }: Command): string[] {
  return Object.entries(options).flatMap(([name, { type, alias = [] }]) =>
    [name, alias, type === "boolean" ? `no-${name}` : []].flat().map(spelled),
  );
}

function spelled(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

function namesOf({ usage }: Command): string[] {
  return [usage].flat().map((form) => form.split(" ")[0]);
}

/** `--name=value` holds one flag, and `-wo` two. */
function flagsIn(word: string): string[] {
  const [flags] = word.split("=");
  if (flags.startsWith("--")) return [flags];
  return flags.startsWith("-") ? [...flags.slice(1)].map(spelled) : [];
}
