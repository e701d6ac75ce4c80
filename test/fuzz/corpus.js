// The programs that the fuzzer starts from.
import { tokenizer } from "acorn";
import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { blocksOf } from "../docs/markdown.js";

const FOLDERS = ["examples", "docs", "test"].map((name) => fileURLToPath(new URL(`../../${name}`, import.meta.url)));

/** Longer programs only slow the search down. */
const LONGEST = 3000;

/** Tests hold their programs as strings, and a program has a form that ends in `;`. */
function programsInScript(text) {
  return [...tokenizer(text, { ecmaVersion: "latest", sourceType: "module" })]
    .filter(({ type, value }) => /^(string|template)$/.test(type.label) && /;\s*$/.test(value))
    .map(({ value }) => value);
}

function programsInPage(text) {
  const blocks = blocksOf(text).filter(({ language }) => language === "prostets");
  return /^~~~/m.test(text) && blocks.length === 0 ? [text] : blocks.map((block) => block.text);
}

const READERS = { ".prost": (text) => [text], ".md": programsInPage, ".js": programsInScript };

export function corpus(moreFolders = []) {
  const programs = [...FOLDERS, ...moreFolders]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .sort()
    .flatMap((path) => READERS[extname(path)]?.(readFileSync(path, "utf8")) ?? []);
  return [...new Set(programs)].filter(({ length }) => length > 0 && length <= LONGEST);
}
