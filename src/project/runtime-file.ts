/** The copies of the runtime, and of a language's own runtime file, that a build writes. */
import { basename } from "node:path";
import { fs } from "./disk.ts";
import { distributed, version } from "./installation.ts";
import type { OutputFile } from "./output.ts";

/** `path` ends with the name that the file has in `dist/`. */
export function runtimeFile(path: string, sourceMap: boolean): OutputFile {
  const text = fs.readFileSync(new URL(distributed(basename(path))), "utf8");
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
