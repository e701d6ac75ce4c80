/** Parses the command line with yargs, and words its help and errors. */
import yargs, { type Argv } from "yargs";
import { encodingNamed } from "../../base/decode.ts";
import type { Language } from "../../base/diagnostic.ts";
import { version } from "../../project/installation.ts";
import { wrongUsage } from "../../project/problem.ts";
import { localeLanguage, writeNow } from "../terminal.ts";
import type { Command } from "./command.ts";
import { commands } from "./commands/index.ts";
import { repl } from "./commands/repl.ts";
import { run } from "./commands/run.ts";
import { Reporter } from "../reporter.ts";
import { completions, optionsWithValues, unknownWord, usageFault } from "./words.ts";

export interface Invocation {
  readonly reporter: Reporter;
  start(): Promise<number | undefined>;
}

type Arguments = Record<string, unknown>;

const TEXT = {
  // A `%c` takes a count and prints nothing.
  noFile: { en: "no file is named%c%c", ru: "не указан файл%c%c" },
  noValue: { en: "the option %s needs a value", ru: "для параметра %s нужно значение" },
  lang: { en: "The language of messages; the locale's by default", ru: "Язык сообщений; по умолчанию язык системы" },
};

export async function parseArguments(words: readonly string[]): Promise<Invocation> {
  const { own, program } = splitAtProgram(words);
  const language = chosenLanguage(own);
  let chosen: { command: Command; args: Arguments } | undefined;

  const parser = yargs()
    .scriptName("prostets")
    .locale(language)
    .parserConfiguration({ "parse-positional-numbers": false, "dot-notation": false, "greedy-arrays": false })
    .option("lang", { choices: ["en", "ru"], requiresArg: true, describe: TEXT.lang[language] })
    .version(version)
    .alias({ help: "h", version: "v" })
    .wrap(Math.min(110, process.stdout.columns || 110))
    .strict();
  // yargs's own words for these speak of its parser. Its types lack the plural form.
  const noFile = { one: TEXT.noFile[language], other: TEXT.noFile[language] };
  parser.updateStrings({
    "Not enough non-option arguments: got %s, need at least %s": noFile as never,
    "Not enough arguments following: %s": TEXT.noValue[language],
  });
  for (const command of commands) {
    const describe = (builder: Argv): Argv => declareArguments(builder, command, language);
    parser.command(command.usage, command.summary[language], describe, (args) => void (chosen = { command, args }));
  }

  const json = own.includes("--json") ? (program ? 2 : 1) : undefined;
  const reporter = new Reporter(language, json);
  const start = async (): Promise<number | undefined> => {
    if (words[0] === "--get-yargs-completions") {
      return void writeNow(
        1,
        completions(words.slice(2), commands)
          .map((word) => `${word}\n`)
          .join(""),
      );
    }
    const unknown = unknownWord(own, commands);
    if (unknown) throw unknown;
    const { fault, output } = await new Promise<{ fault?: Error; output: string }>((done) => {
      void parser.parse(own, {}, (fault, _, output) => done({ fault, output }));
    });
    if (fault) {
      const reason = fault.message.replace(/\s*\n\s*/g, " ");
      throw usageFault({ en: reason, ru: reason });
    }
    if (chosen) return chosen.command.run({ ...tidied(chosen.command, chosen.args), ...program } as never, reporter);
    if (!output) return repl.run({}, reporter);
    return void writeNow(1, output + "\n");
  };
  return { reporter, start };
}

function declareArguments(parser: Argv, { positionals = {}, options = {} }: Command, language: Language): Argv {
  for (const [name, each] of Object.entries(positionals)) {
    parser.positional(name, { ...each, describe: each.describe[language] });
  }
  for (const [name, each] of Object.entries(options))
    parser.option(name, { ...each, describe: each.describe[language] });
  return parser;
}

/** Lets the last of a repeated option win, refuses empty values, and checks the encoding. */
function tidied({ options = {} }: Command, parsed: Arguments): Arguments {
  const args = { ...parsed };
  for (const [name, { requiresArg, array }] of Object.entries(options)) {
    const key = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    if (Array.isArray(args[key]) && !array) args[key] = args[key].at(-1);
    if (requiresArg && (args[key] === "" || args[key] === false)) {
      throw wrongUsage({ en: `--${name} needs a value`, ru: `для --${name} нужно значение` });
    }
  }
  const { encoding } = args;
  if (typeof encoding === "string" && !(args.encoding = encodingNamed(encoding))) {
    throw wrongUsage({
      en: `unknown encoding "${encoding}": try utf-8, utf-16le, utf-16be, windows-1251, koi8-r or cp866`,
      ru: `неизвестная кодировка "${encoding}": есть utf-8, utf-16le, utf-16be, windows-1251, koi8-r и cp866`,
    });
  }
  return args;
}

/** Needed before parsing, since the parser's own messages are in it. */
function chosenLanguage(words: readonly string[]): Language {
  const spelled = words.map((word, index) => (word === "--lang" ? `--lang=${words[index + 1]}` : word));
  const last = spelled.findLast((word) => word === "--lang=en" || word === "--lang=ru");
  return last ? (last.slice(-2) as Language) : localeLanguage();
}

/** Under `run`, the file and all that follows it are not for yargs to read. */
function splitAtProgram(words: readonly string[]): { own: string[]; program?: { file: string; args: string[] } } {
  const valued = optionsWithValues(run);
  const own: string[] = [];
  let isRun = false;
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (word === "--lang" || valued.includes(word)) {
      own.push(...words.slice(index, ++index + 1));
    } else if (word.startsWith("--inspect-brk=")) {
      own.push("--inspect-brk", word.replace("brk", "port"));
    } else if (/^-(?!-?$)/.test(word)) {
      own.push(word);
    } else if (isRun) {
      const [file, ...args] = words.slice(word === "--" ? index + 1 : index);
      return file === undefined ? { own } : { own: [...own, "FILE"], program: { file, args } };
    } else if (word === "run") {
      isRun = true;
      own.push(word);
    } else {
      return { own: withoutSeparator(words) };
    }
  }
  return { own };
}

/** After `--` come paths, which yargs would not count as positionals. */
function withoutSeparator(words: readonly string[]): string[] {
  const separator = words.indexOf("--");
  if (separator < 0) return [...words];
  return [...words.slice(0, separator), ...words.slice(separator + 1).map((path) => path.replace(/^-/, "./-"))];
}
