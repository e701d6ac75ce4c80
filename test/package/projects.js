// Follows docs/projects.md, and tries the other templates, with a copy of the compiler that is installed from its tarball.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { blocksOf } from "../docs/markdown.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "prostets-projects-")));
after(() => rmSync(scratch, { recursive: true }));

const bin = join(scratch, "installed/bin");
const quiet = { npm_config_audit: "false", npm_config_fund: "false", npm_config_prefer_offline: "true" };
const env = { ...process.env, ...quiet, LC_ALL: "C.UTF-8", PATH: bin + delimiter + process.env.PATH };

/** Runs lines of shell, with `args` as `$1` and on. Gives their output, and the folder that they end in. */
function shell(cwd, lines, ...args) {
  const script = ["-ec", `${lines}\npwd >&3`, "sh", ...args];
  const { status, output } = spawnSync("sh", script, { cwd, env, encoding: "utf8", stdio: Array(4).fill("pipe") });
  assert.equal(status, 0, `${lines}\n${output[1]}${output[2]}`);
  return { out: output[1], cwd: output[3].trim() };
}

shell(scratch, 'npm pack --silent "$1"\nnpm install --global --prefix installed ./prostets-*.tgz', root);
symlinkSync(join(root, "node_modules/typescript/bin/tsc"), join(bin, "tsc"));

test("the manual takes a library from `prostets new` to its users", () => {
  const blocks = [...blocksOf(readFileSync(join(root, "docs/projects.md"), "utf8"))];
  assert.ok(blocks.length > 10);
  let [cwd, out] = [scratch];
  for (const { language, file, text, line } of blocks) {
    if (file) writeFileSync(join(cwd, file), text);
    else if (language === "sh") ({ cwd, out } = shell(cwd, text));
    else assert.equal(out, text, `line ${line}`);
  }
});

test("a new command passes its checks, and works when its tarball is installed", () => {
  const { cwd } = shell(
    scratch,
    "prostets new greet\ncd greet\nnpm install\nprostets format --check .\nnpm test\nnpm pack",
  );
  assert.equal(shell(cwd, "npm start --silent -- Ada").out, "Hello, Ada!\n");
  mkdirSync(join(scratch, "greeted"));
  const { out } = shell(
    join(scratch, "greeted"),
    "npm install --silent --prefix . ../greet/*.tgz\nnode_modules/.bin/greet Alan",
  );
  assert.equal(out, "Hello, Alan!\n");
});

test("a new page passes its checks, and is bundled into its tarball", () => {
  const { cwd } = shell(
    scratch,
    "prostets new page --template web\ncd page\nprostets format --check .\nnpm test\nnpm pack",
  );
  const [script] = readdirSync(join(cwd, "dist/assets")).filter((name) => name.endsWith(".js"));
  assert.match(readFileSync(join(cwd, "dist/assets", script), "utf8"), /Pressed once/);
  assert.match(shell(cwd, "tar -tf page-0.1.0.tgz").out, /package\/dist\/index\.html/);
});
