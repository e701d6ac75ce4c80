/** The copies of the runtime, and of its parts, that a build writes. */
import { basename } from "node:path";
import { withRuntimeAt } from "../core/runtime-parts.ts";
import { fs } from "./disk.ts";
import { distributed, version } from "./installation.ts";
import type { OutputFile } from "./output.ts";

/** `path` ends with the name that the file has in `dist/`. `runtime` is where a part imports the main file from. */
export function runtimeFile(path: string, sourceMap: boolean, runtime?: string): OutputFile {
  const original = fs.readFileSync(new URL(distributed(basename(path))), "utf8");
  const text = runtime === undefined ? original : withRuntimeAt(original, runtime);
  const mapStart = sourceMap ? -1 : text.lastIndexOf("//# sourceMappingURL=");
  return { path, text: mapStart < 0 ? text : text.slice(0, mapStart), keeps: isNewer };
}

/** A newer runtime runs our modules too, and other modules in its folder may need it. */
function isNewer(existing: string): boolean {
  const theirs = /^\/\/ .* runtime, version (\d+\.\d+\.\d+)/m.exec(existing.slice(0, 200))?.[1] ?? "0.0.0";
  const ours = version.split(".").map((part) => parseInt(part));
  const differences = theirs.split(".").map((part, index) => Number(part) - ours[index]);
  return (differences.find((difference) => difference !== 0) ?? 0) > 0;
}
