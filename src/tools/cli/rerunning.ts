/** The `--watch` of `run` and `test`: the same command runs in a child process, which starts afresh at each change. */
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { withFrontEnds } from "../../languages/index.ts";
import { fs, realPath } from "../../project/disk.ts";
import { ModuleGraph } from "../../project/graph.ts";
import { Problem } from "../../project/problem.ts";
import { watch } from "../../project/watch.ts";
import type { Reporter } from "../reporter.ts";

/** Lists the files that the command starts from, and tells of each folder that it searched for them. */
type FindRoots = (onFolder: (path: string) => void) => readonly string[];

/** Tells the child that it is one, so that it runs once. It has the command line as it was typed. */
const IS_RERUN = "PROSTETS_RERUN";
/** Milliseconds that a program gets to end when it is asked to. */
const GRACE = 2000;

/** Whether this process is such a child. The mark is removed, since the program may start a watcher of its own. */
export function isRerun(): boolean {
  return IS_RERUN in process.env && delete process.env[IS_RERUN];
}

export async function rerunOnChange(find: FindRoots, encoding: string | undefined, reporter: Reporter): Promise<never> {
  const graph = new ModuleGraph({ encoding });
  let child: ChildProcess | undefined;
  let lastSeen: string | undefined;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
    process.once(signal, () => void stop(child).then(() => process.kill(process.pid, signal)));

  return watch(async () => {
    const folders = new Set<string>();
    graph.refresh();
    try {
      for (const root of find((folder) => folders.add(folder))) {
        graph.consulted.add(realPath(root));
        await withFrontEnds(() => graph.load(root));
      }
    } catch (error) {
      // A file may vanish for a while later on, and the child says so. At the start it is a slip in the command.
      if (lastSeen === undefined || !(error instanceof Problem)) throw error;
    }
    const files = [...graph.consulted];
    const seen = files.map(stampOf).join();
    if (seen !== lastSeen) {
      await stop(child);
      if (child) reporter.say({ en: "a file has changed; starting again", ru: "файл изменился; новый запуск" });
      child = start(reporter);
    }
    lastSeen = seen;
    return { files, folders };
  });
}

function start(reporter: Reporter): ChildProcess {
  const words = [...process.execArgv, ...process.argv.slice(1)];
  const child = spawn(process.execPath, words, { stdio: "inherit", env: { ...process.env, [IS_RERUN]: "1" } });
  return child.once("exit", (status, signal) => {
    if (child.killed) return;
    reporter.say(
      status === 0
        ? { en: "finished; watching for changes", ru: "готово; ожидание изменений" }
        : {
            en: `failed (${status ?? signal}); watching for changes`,
            ru: `сбой (${status ?? signal}); ожидание изменений`,
          },
    );
  });
}

/** Ends the child and waits, so that the next one finds its ports and files free. */
async function stop(child: ChildProcess | undefined): Promise<void> {
  if (!child || child.exitCode !== null || child.signalCode !== null) return;
  const timer = setTimeout(() => child.kill("SIGKILL"), GRACE);
  child.kill();
  await once(child, "exit");
  clearTimeout(timer);
}

function stampOf(path: string): string {
  try {
    const { mtimeMs, size, ino } = fs.statSync(path);
    return [path, mtimeMs, size, ino].join();
  } catch {
    return path;
  }
}
