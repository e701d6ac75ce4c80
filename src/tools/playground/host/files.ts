/** Reads the built playground, and writes it out as a static site. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { distributed } from "../../../project/installation.ts";
import { writeOutput } from "../../../project/output.ts";

/** The page as the package's build has bundled it: each file's text, by name. */
export function playgroundFiles(): Map<string, string> {
  const folder = fileURLToPath(distributed("playground"));
  const names = readdirSync(folder).filter((name) => /\.(html|js|css)$/.test(name));
  return new Map(names.map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

export function writePlayground(folder: string): void {
  writeOutput([...playgroundFiles()].map(([name, text]) => ({ path: join(folder, name), text })));
}
