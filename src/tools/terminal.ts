/** What the environment says about how to address the user. */
import type { Language } from "../base/diagnostic.ts";
import { errorCode, FAILURE, systemReason } from "../project/problem.ts";

export function localeLanguage(env: NodeJS.ProcessEnv = process.env): Language {
  const system = process.platform === "win32" ? Intl.DateTimeFormat().resolvedOptions().locale : "";
  return /^ru(?![a-z])/i.test(env.LC_ALL || env.LC_MESSAGES || env.LANG || system) ? "ru" : "en";
}

/** Whether standard error, or else standard output, should get colour. */
export function wantsColour(env: NodeJS.ProcessEnv = process.env, descriptor: 1 | 2 = 2): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return !["0", "false"].includes(env.FORCE_COLOR);
  return env.TERM !== "dumb" && process.getBuiltinModule("node:tty").isatty(descriptor);
}

/** Writes at once and whole, with no stream: a running program writes to the same descriptors, and may exit. */
export function writeNow(descriptor: 1 | 2, text: string | Uint8Array): void {
  const { writeSync } = process.getBuiltinModule("node:fs");
  // A Windows console takes bytes in its own code page, which only the stream knows how to avoid.
  if (process.platform === "win32") return void (descriptor === 1 ? process.stdout : process.stderr).write(text);
  for (let rest = Buffer.from(text); rest.length > 0;) {
    try {
      rest = rest.subarray(writeSync(descriptor, rest));
    } catch (error) {
      const code = errorCode(error);
      // Either the reader has seen enough, or nobody is left to tell.
      if (code === "EPIPE" || code === "ECONNRESET" || (descriptor === 2 && code !== "EAGAIN")) return;
      if (code !== "EAGAIN") abandonOutput(error);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

function abandonOutput(error: unknown): never {
  const language = localeLanguage();
  const what = { en: "cannot write to standard output", ru: "не удаётся записать в стандартный вывод" };
  writeNow(2, `prostets: error: ${what[language]}: ${systemReason(error)[language]}\n`);
  process.exit(FAILURE);
}
