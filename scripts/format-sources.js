// Formats the repository's own ПРОСТЕЦ: its files, and the `prostets` blocks of its pages. `--check` only lists them.
// Test programs are left alone, since tests name their lines.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FOLDERS = ["docs", "examples", "runtime", "src", "templates"];
/** The code of a block. One that must keep a layout of its own says `as-typed` after its language. */
const BLOCKS = /(?<=^```prostets(?: (?!.*\bas-typed\b).*)?\n)[^]*?(?=^```$)/gm;

function format(args, stdio) {
  return spawnSync(process.execPath, ["bin/prostets.js", "format", ...args], { stdio }).status;
}

/** Gives each block's layout. One that shows a syntax error, or needs another file's rules, stays as it is. */
function layOut(blocks) {
  const folder = mkdtempSync(join(tmpdir(), "prostets-blocks-"));
  const fileOf = (index) => join(folder, `${index}.prost`);
  try {
    blocks.forEach((code, index) => writeFileSync(fileOf(index), code));
    format([folder], "ignore");
    return new Map(blocks.map((code, index) => [code, readFileSync(fileOf(index), "utf8")]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const isCheck = process.argv.includes("--check");
process.exitCode = format(isCheck ? ["--check", ...FOLDERS] : FOLDERS, "inherit") ?? 1;

const pages = [...readdirSync("."), ...readdirSync("docs").map((name) => join("docs", name))]
  .filter((path) => path.endsWith(".md"))
  .map((path) => ({ path, text: readFileSync(path, "utf8") }));
const layouts = layOut(pages.flatMap(({ text }) => text.match(BLOCKS) ?? []));
for (const { path, text } of pages) {
  const formatted = text.replace(BLOCKS, (code) => layouts.get(code));
  if (formatted === text) continue;
  if (isCheck) {
    console.log(path);
    process.exitCode = 1;
  } else writeFileSync(path, formatted);
}
