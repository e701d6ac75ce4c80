/** Declares `prostets completion` and its options. */
import { writeNow } from "../../terminal.ts";
import type { Command } from "../command.ts";

export const completion: Command = {
  usage: "completion",
  summary: { en: "Print a completion script for bash or zsh", ru: "Вывести сценарий дополнения для bash или zsh" },

  async run() {
    const { default: yargs } = await import("yargs");
    const parser = yargs().scriptName("prostets").completion();
    // The script goes to the parser's log, which is a parse's output.
    parser.command("$0", false, {}, () => void parser.showCompletionScript());
    await parser.parse([], {}, (_fault, _args, script) => writeNow(1, `${script}\n`));
    return 0;
  },
};
