/** How to start a command on each system. */

export interface Launch {
  command: string;
  args: string[];
  options?: { shell: boolean };
}

/**
 * On Windows `npx`, `pnpm` and what npm installs are `.cmd` files, which only a shell finds and runs. Node joins the
 * words for that shell as they are, so they are quoted here.
 */
export function executable([command, ...args]: readonly string[], platform: string): Launch {
  if (platform !== "win32" || /\.(exe|com)$/i.test(command)) return { command, args };
  return { command: [command, ...args].map(quoted).join(" "), args: [], options: { shell: true } };
}

/** A plain word stays bare: `cmd.exe` tells a script the wrong folder if it was found on the PATH by a quoted name. */
function quoted(word: string): string {
  if (/^[\w@./:\\-]+$/.test(word)) return word;
  // Quotes do not stop the expansion of `%NAME%`, so each `%` stands outside them, escaped.
  const pieces = word.split("%").map((piece) => `"${piece.replace(/(\\*)("|$)/g, "$1$1$2$2")}"`);
  return pieces.join("^%");
}
