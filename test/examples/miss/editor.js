// Builds the editor, and runs it with --keys in this process, which costs far less than starting another.
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { build } from "esbuild";
import { expect } from "vitest";
import { cli, folder, readFile, root, runtime } from "../../support/index.js";

export const source = join(root, "examples/miss/miss.prost");

const out = folder();
expect(await cli(["build", source, "-o", out, "--no-source-map"])).toMatchObject({ err: "", status: 0 });
fs.cpSync(join(root, "examples/miss/macros"), join(out, "macros"), { recursive: true });

/** The built editor, for Node to run. */
export const built = join(out, "miss.mjs");

// As one CommonJS function, the editor starts afresh at each call. The runtime, `$`, is a parameter.
const withoutRuntime = ({ path }) => ({ contents: fs.readFileSync(path, "utf8").replace(/^import \* as \$ .*/m, "") });
const { outputFiles } = await build({
  entryPoints: [built],
  bundle: true,
  write: false,
  format: "cjs",
  platform: "node",
  plugins: [{ name: "runtime", setup: (plugin) => plugin.onLoad({ filter: /\.mjs$/ }, withoutRuntime) }],
  logLevel: "error",
});
const instantiate = compileFunction(outputFiles[0].text, ["require", "module", "$"]);
const require = createRequire(import.meta.url);

/**
 * Runs the editor's `main` and gives `{ out, err, status, cwd }`. Options: `files` or `cwd`, `stdin`, and `fs`, whose
 * functions replace those of `node:fs`.
 */
export function miss(args, { files, cwd = folder(files), stdin = "", fs: replaced } = {}) {
  const result = { out: "", err: "", status: undefined, cwd };
  const modules = {
    "node:process": { argv: [process.execPath, built, ...args] },
    "node:tty": { isatty: () => false },
    "node:fs": {
      ...fs,
      readFileSync: (path, ...rest) => (path === 0 ? stdin : fs.readFileSync(path, ...rest)),
      writeSync: (descriptor, text) => void (result.err += text),
      ...replaced,
    },
  };
  const editor = {};
  const [{ exit }, home] = [process, process.cwd()];
  process.exit = (status) => void (result.status = status);
  process.chdir(cwd);
  runtime.redirectOutput((text) => void (result.out += text));
  try {
    instantiate((name) => modules[name] ?? require(name), editor, runtime);
    editor.exports.main(args);
  } catch (error) {
    if (result.status === undefined) throw error;
  } finally {
    runtime.redirectOutput(undefined);
    process.chdir(home);
    process.exit = exit;
  }
  return result;
}

export const SAVE = "#ETX #&E";

/**
 * Plays the keys on the file `text.txt`. The result also has `text`, the file as it is afterwards. Further options:
 * `width`, `macros` (a name) and `table` (the text of `table.mac`).
 */
export function play(text, keys, { width, table, macros = table && "table.mac", files, ...options } = {}) {
  const args = ["text.txt", "--keys", keys];
  if (width) args.push("--width", String(width));
  if (macros) args.push("--macros", macros);
  const result = miss(args, {
    files: { "text.txt": text, ...(table && { "table.mac": table }), ...files },
    ...options,
  });
  return { ...result, text: readFile(result.cwd, "text.txt") };
}

/** The text after the keys and a save. Any complaint fails the test. */
export function edited(text, keys, options) {
  const result = play(text, `${keys} ${SAVE}`, options);
  expect(result).toMatchObject({ err: "", status: 0 });
  return result.text;
}

/** What the keys write into an empty file, without the line end. */
export function typed(keys, options) {
  return edited("", keys, options).replace(/\n$/, "");
}

/** Where the keys leave the cursor: its line in the file, and its row and position on the screen. */
export function cursorAfter(text, keys, options) {
  const report = '#ETX OUTPUT SF OUTPUT " " OUTPUT SS OUTPUT " " OUTPUT PS #&A';
  const result = play(text, `${keys} ${report}`, options);
  expect(result).toMatchObject({ err: "", status: 0 });
  const [line, row, position] = result.out.trimEnd().split("\n").at(-1).split(" ").map(Number);
  return { line, row, position };
}

/** The lines "1" to `count`. */
export function numbered(count) {
  return Array.from({ length: count }, (_, index) => `${index + 1}\n`).join("");
}

export const times = (count, keys) => `DO ${keys} TIMES ${count};`;

/** The keys of a control command with a parameter. */
export const command = (key, parameter) => `#ETX ${key} OUTPUT "${parameter}" #LF`;
