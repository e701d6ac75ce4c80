// Runs a program in a real pseudo-terminal, and reads its screen through a terminal emulator.
import xterm from "@xterm/headless";
import { start } from "./cli.js";

export const KEYS = {
  enter: "\r",
  tab: "\t",
  backspace: "\x7f",
  up: "\x1b[A",
  down: "\x1b[B",
  right: "\x1b[C",
  left: "\x1b[D",
  ctrlC: "\x03",
  ctrlD: "\x04",
};

/** Only a test that is failing waits this long. */
const PATIENCE_MS = 60_000;

const PYTHON_PTY = "import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))";

const quoted = (word) => `'${word.replaceAll("'", `'\\''`)}'`;

/** Node cannot open a pseudo-terminal. Linux always has `script`; that of other systems cannot read a pipe. */
function inPseudoTerminal(line) {
  if (process.platform === "linux") return ["script", ["-qefc", line, "/dev/null"]];
  return ["python3", ["-c", PYTHON_PTY, "/bin/sh", "-c", line]];
}

/** Options: `columns`, `rows`, and those of `start`. */
export function terminal(command, args, { columns = 80, rows = 24, env, ...options } = {}) {
  const line = `stty cols ${columns} rows ${rows}; exec ${[command, ...args].map(quoted).join(" ")}`;
  const running = start(...inPseudoTerminal(line), { ...options, env: { SHELL: "/bin/sh", TERM: "xterm", ...env } });
  const emulator = new xterm.Terminal({ cols: columns, rows, scrollback: 10_000, allowProposedApi: true });
  running.child.stdout.on("data", (text) => emulator.write(text));
  const drawn = () => new Promise((done) => emulator.write("", done));
  let hasEnded = false;

  /** All the rows, with those that have scrolled away, and without blanks at the ends. */
  function screen() {
    const { active } = emulator.buffer;
    const lines = Array.from({ length: active.length }, (_, row) => active.getLine(row).translateToString().trimEnd());
    return lines.join("\n").trimEnd();
  }

  /** Waits until the screen holds this text, or matches this pattern or predicate, and gives the screen. */
  async function waitFor(wanted) {
    const isMet = (text) =>
      typeof wanted === "function"
        ? wanted(text)
        : wanted instanceof RegExp
          ? wanted.test(text)
          : text.includes(wanted);
    for (const deadline = Date.now() + PATIENCE_MS; ; await new Promise((done) => setTimeout(done, 5))) {
      const isLastLook = hasEnded || Date.now() > deadline;
      await drawn();
      if (isMet(screen())) return screen();
      if (isLastLook) throw new Error(`the screen never showed ${wanted}:\n${screen().slice(-2000)}\n${running.err}`);
    }
  }

  const type = (keys) => void running.child.stdin.write(keys);

  return {
    cwd: running.cwd,
    emulator,
    screen,
    waitFor,
    type,
    /** As a terminal does it: in brackets, if the program has asked for them. */
    paste(text) {
      const keys = text.replaceAll("\n", "\r");
      type(emulator.modes.bracketedPasteMode ? `\x1b[200~${keys}\x1b[201~` : keys);
    },
    /** Gives `{ screen, out, status }`, where `out` is all that was written, escapes included. */
    ended: running.ended.then(async ({ out, status }) => {
      hasEnded = true;
      await drawn();
      return { screen: screen(), out, status };
    }),
  };
}
