/** The copy of the runtime that a build writes. */
import { fs } from "./disk.ts";
import { runtimeUrl, version } from "./installation.ts";
import type { OutputFile } from "./output.ts";

export function runtimeFile(path: string, sourceMap: boolean): OutputFile {
  const text = fs.readFileSync(new URL(runtimeUrl), "utf8");
  return { path, text: sourceMap ? text : text.slice(0, text.lastIndexOf("//# sourceMappingURL=")), keeps: isNewer };
}

/** A newer runtime runs our modules too, and other modules in its folder may need it. */
function isNewer(existing: string): boolean {
  const theirs = /^\/\/ .* runtime, version (\d+\.\d+\.\d+)/m.exec(existing.slice(0, 200))?.[1] ?? "0.0.0";
  const ours = version.split(".").map((part) => parseInt(part));
  const differences = theirs.split(".").map((part, index) => Number(part) - ours[index]);
  return (differences.find((difference) => difference !== 0) ?? 0) > 0;
}
