import { bin } from "../../support/built.js";
import { cli } from "../../support/cli.js";
import { KEYS, terminal } from "../../support/terminal.js";

/** Pipes the lines into `prostets`, and gives what it printed as lines too. */
export async function piped(lines, { args = [], ...options } = {}) {
  const { out, ...rest } = await cli(args, { ...options, stdin: lines.map((line) => `${line}\n`).join("") });
  return { results: out.split("\n").slice(0, -1), ...rest };
}

/** The first line of each diagnostic. */
export const errorsIn = (err) => err.split("\n").filter((line) => /^\S.*error: |^error: /.test(line));

const AT_PROMPT = /(^|\n)[>…]$/;

/** A REPL in a pseudo-terminal, at its first prompt. */
export async function interactive({ args = [], env, ...options } = {}) {
  const repl = terminal(process.execPath, [bin, ...args], {
    columns: 120,
    ...options,
    env: { PROSTETS_HISTORY: "", ...env },
  });
  const rows = (screen) => screen.split("\n");
  await repl.waitFor(AT_PROMPT);

  /** Does the action, waits for a new prompt, and gives the rows from the one that had the cursor. */
  async function after(action) {
    const from = rows(repl.screen()).length - 1;
    action();
    return rows(await repl.waitFor((screen) => rows(screen).length > from + 1 && AT_PROMPT.test(screen))).slice(from);
  }

  return {
    ...repl,
    after,
    /** Types a line, and gives the text between it and the next prompt. */
    enter: async (line) => (await after(() => repl.type(line + KEYS.enter))).slice(1, -1).join("\n"),
    leave() {
      repl.type(KEYS.ctrlD);
      return repl.ended;
    },
  };
}
