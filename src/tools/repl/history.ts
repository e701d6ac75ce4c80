/** The lines of earlier sessions. A history that cannot be kept is no reason to stop, so failures are ignored. */
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { fs, readBounded } from "../../project/disk.ts";

export const HISTORY_SIZE = 1000;

/** Empty if the user wants none. */
export function historyFile(env: NodeJS.ProcessEnv = process.env): string {
  const state = env.XDG_STATE_HOME || (process.platform === "win32" && env.LOCALAPPDATA) || "";
  return (
    env.PROSTETS_HISTORY ?? join(isAbsolute(state) ? state : join(homedir(), ".local", "state"), "prostets", "history")
  );
}

/** The latest first. */
export function readHistory(file: string): string[] {
  try {
    const lines = readBounded(file).toString().split("\n").filter(Boolean);
    const kept = lines.slice(-HISTORY_SIZE);
    if (lines.length > 2 * HISTORY_SIZE) fs.writeFileSync(file, kept.join("\n") + "\n");
    return kept.reverse();
  } catch {
    return [];
  }
}

/** Appending keeps the lines of sessions that run side by side, and of one that is killed. */
export function addToHistory(file: string, line: string): void {
  try {
    fs.mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    fs.appendFileSync(file, `${line}\n`, { mode: 0o600 });
  } catch {
    // See above.
  }
}
