/**
 * Runs the examples of the manual, and checks its links. In README.md and docs/*.md:
 *
 * - a `prostets` block is a whole program, `example.prost`, and must compile; so is a block of any other language;
 * - an `output` block right after it is its exact standard output;
 * - a `diagnostic` block right after either is the start of its standard error, which must otherwise be empty;
 * - a `prostets file=NAME` or `js file=NAME` block is a file that later blocks of the page can import;
 * - a `js` block with an `output` block after it is run as a module, beside the built files.
 */
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile } from "../../src/compile.ts";
import { renderDiagnostic } from "../../src/base/render.ts";
import { hasSourceExtension, LANGUAGES } from "../../src/languages/descriptors.ts";
import { loadFrontEnds } from "../../src/languages/index.ts";
import { anchorsOf, blocksOf, relativeLinksOf } from "./markdown.js";
import { cli, folder, node, root, run } from "../support/index.js";

const pagesIn = (path) => readdirSync(join(root, path)).flatMap((name) => (name.endsWith(".md") ? path + name : []));
const PAGES = [...pagesIn(""), ...pagesIn("docs/"), "examples/README.md", "examples/miss/README.md"];
/** Its examples are the steps of one project, which test/package/projects.js follows. */
const WALK_THROUGH = "docs/projects.md";
const RESULTS = ["output", "diagnostic"];
const EXTENSIONS = new Map(LANGUAGES.map(({ name, extension }) => [name, extension]));

await loadFrontEnds();

/** Each example is a block with the `files` that it can see and the results that follow it. */
function examplesOf(page) {
  const examples = [];
  const strays = [];
  let files = {};
  let last;
  for (const block of blocksOf(page)) {
    if (RESULTS.includes(block.language)) {
      if (last && block.followsBlock && !(block.language in last)) last[block.language] = block.text;
      else strays.push(block.line);
      continue;
    }
    if (block.file) files = { ...files, [block.file]: block.text };
    last = [...EXTENSIONS.keys(), "js"].includes(block.language) ? { ...block, files } : undefined;
    if (last) examples.push(last);
  }
  return { examples, strays };
}

const hasResult = (example) => RESULTS.some((kind) => kind in example);

/** A process costs a hundred times more, so only what needs files, input or the host gets one. */
const needsProcess = (text) =>
  /IMPORT|ИМПОРТ| из "|@import.*\.\/|global|(read|write) (file|line)|(прочитать|записать) /.test(text);

async function runSource(example) {
  const { text, file = `example${EXTENSIONS.get(example.language)}` } = example;
  const files = { ...example.files, [file]: text };
  if (needsProcess(text)) return cli([hasResult(example) ? "run" : "check", file], { files });
  if (hasResult(example)) return run(text, { path: file });
  const { diagnostics } = compile(text, { path: file });
  return { out: "", err: diagnostics.map((each) => renderDiagnostic(each)).join("") };
}

async function runJavaScript({ text, file = "example.mjs", files }) {
  const cwd = folder({ ...files, [file]: text });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(root, join(cwd, "node_modules", "prostets"), "junction");
  const sources = Object.keys(files).filter((name) => hasSourceExtension(name) && !name.endsWith(".txt"));
  if (sources.length > 0) expect(await cli(["build", ...sources], { cwd })).toMatchObject({ status: 0 });
  const importsSource = /(from|import\(?) *"[^"]+\.prost"/.test(text);
  return node([...(importsSource ? ["--import", "prostets/register"] : []), file], { cwd });
}

function isBroken(link, path) {
  const [file, anchor] = link.split("#").map(decodeURIComponent);
  const target = file ? join(dirname(path), file) : path;
  if (!existsSync(target)) return true;
  return Boolean(anchor) && target.endsWith(".md") && !anchorsOf(readFileSync(target, "utf8")).includes(anchor);
}

describe.each(PAGES)("%s", (name) => {
  const path = join(root, name);
  const page = readFileSync(path, "utf8");
  const { examples, strays } = examplesOf(name === WALK_THROUGH ? "" : page);

  test("has no broken link", () => {
    expect(relativeLinksOf(page).filter((link) => isBroken(link, path))).toEqual([]);
  });

  test("has no line where a result follows no program", () => {
    expect(strays).toEqual([]);
  });

  for (const example of examples.filter((each) => EXTENSIONS.has(each.language) || hasResult(each))) {
    test(`the example at line ${example.line}`, async () => {
      const { out, err } = await (example.language === "js" ? runJavaScript : runSource)(example);
      const diagnostic = example.diagnostic?.trimEnd();
      expect(diagnostic ? err.slice(0, diagnostic.length) : err).toBe(diagnostic ?? "");
      if ("output" in example) expect(out.replace(/[^\n]$/, "$&\n")).toBe(example.output);
    });
  }
});

test("blocks, results and links are found where they stand", () => {
  const fence = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;
  const page =
    fence("js file=a.mjs", "[no](link)") +
    fence("prostets", "1;") +
    fence("output", "x") +
    "See [this](a.md#b), `[not](this)` or [that](https://example.org).\n\n" +
    fence("output", "y");
  expect(examplesOf(page)).toMatchObject({
    examples: [{ file: "a.mjs" }, { text: "1;\n", output: "x\n", files: { "a.mjs": "[no](link)\n" } }],
    strays: [15],
  });
  expect(relativeLinksOf(page)).toEqual(["a.md#b"]);
  const links = ["language.md#names", "language.md#nowhere", "nothing.md"];
  expect(links.map((link) => isBroken(link, join(root, "docs", "any.md")))).toEqual([false, true, true]);
});
