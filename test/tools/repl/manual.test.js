// Types each `repl` block of the manual into a terminal, and compares the screen. A first line with `$` is the command.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { blocksOf } from "../../docs/markdown.js";
import { bin, root } from "../../support/built.js";
import { execute } from "../../support/cli.js";
import { interactive } from "./support.js";

const blocks = blocksOf(readFileSync(join(root, "docs/repl.md"), "utf8"));
const files = Object.fromEntries(blocks.filter(({ file }) => file).map(({ file, text }) => [file, text]));

test.each(blocks.filter(({ language }) => language === "repl"))("the REPL block at line $line", async ({ text }) => {
  const [, command = "prostets", shown] = /^(?:\$ (.*)\n)?([^]*)/.exec(text);
  if (command.includes("|")) {
    const line = command.replace(/prostets$/, '"$0" "$1"');
    expect(await execute("sh", ["-c", line, process.execPath, bin], { files })).toMatchObject({ out: shown, err: "" });
    return;
  }
  const repl = await interactive({ args: command.split(" ").slice(1), files });
  for (const [, line] of shown.matchAll(/^[>…] (.*)/gm)) await repl.enter(line);
  const { screen } = await repl.leave();
  expect(screen.slice(screen.indexOf("\n") + 1)).toBe(`${shown}>`);
});
