// `npm run test:package`: installs the committed package as its users do. It needs the registry, so `npm test` skips it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { linksLeaving } from "../docs/markdown.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "prostets-package-"));
after(() => rmSync(scratch, { recursive: true }));

function run(cwd, command, ...args) {
  const { stdout, stderr, status } = spawnSync(command, args, { cwd, encoding: "utf8" });
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

const QUIET = ["--no-audit", "--no-fund", "--prefer-offline"];

const FILES = {
  "package.json": '{ "type": "module" }',
  "x.prost": "square(n) = n * n;\nmain() = print(map([1, 2, 3], square));",
  "app.mjs": 'import { square } from "./x.prost"; console.log(square(7));',
  "api.mts": `import { compile, diagnosticRecord } from "prostets";
    import "prostets/register";
    import { ProstetsError } from "prostets/runtime";
    import prostets from "prostets/vite";
    const lines: number[] = compile("nothing;").diagnostics.map((each) => diagnosticRecord(each).line);
    // @ts-expect-error
    const wrong = () => compile(1);
    console.log(lines[0], prostets({ debug: true }).name, ProstetsError.name);`,
};

function checkLinks(installed) {
  const files = readdirSync(installed, { recursive: true }).filter((name) => !name.startsWith("node_modules"));
  assert.ok(files.includes("docs/language.md"));
  for (const name of files.filter((file) => file.endsWith(".md"))) {
    assert.deepEqual(linksLeaving(files, name, readFileSync(join(installed, name), "utf8")), [], name);
  }
}

function installAndUse(name, specifier) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  for (const [file, text] of Object.entries(FILES)) writeFileSync(join(cwd, file), text);
  run(cwd, "npm", "install", ...QUIET, specifier);
  checkLinks(join(cwd, "node_modules/prostets"));
  // npm does this for a project that links to the installed copy.
  run(join(cwd, "node_modules/prostets"), "npm", "run", "prepare");
  const prostets = (...args) => run(cwd, join(cwd, "node_modules/.bin/prostets"), ...args);

  assert.equal(prostets("run", "x.prost"), "[1, 4, 9]\n");
  prostets("build", "x.prost", "-o", "out");
  cpSync(join(cwd, "out"), `${cwd}-alone`, { recursive: true });
  assert.equal(run(`${cwd}-alone`, "node", "x.mjs"), "[1, 4, 9]\n");
  prostets("playground", "-o", "site");
  assert.deepEqual(readdirSync(join(cwd, "site")), ["index.html", "playground.css", "playground.js"]);
  prostets("build", "x.prost", "--runtime", "prostets/runtime");
  assert.equal(run(cwd, "node", "x.mjs"), "[1, 4, 9]\n");
  assert.equal(run(cwd, "node", "--import", "prostets/register", "app.mjs"), "49\n");
  run(cwd, "node", join(root, "node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "api.mts");
  assert.equal(run(cwd, "node", "api.mjs"), "1 prostets ProstetsError\n");
}

const clone = join(scratch, "clone");
run(scratch, "git", "clone", "--quiet", root, clone);

test("npm start works alone on a fresh clone", () => {
  const expected = run(root, "node", "bin/prostets.js", "run", "examples/hello.prost");
  assert.equal(run(clone, "npm", "start", "--silent"), expected);
});

test("from npm pack", () => {
  run(clone, "npm", "pack");
  installAndUse(
    "packed",
    join(
      clone,
      readdirSync(clone).find((name) => name.endsWith(".tgz")),
    ),
  );
});

test("from a git URL", () => installAndUse("git", `git+${pathToFileURL(clone)}`));

test("globally from a git URL", () => {
  const prefix = join(scratch, "global");
  run(scratch, "npm", "install", "--global", "--prefix", prefix, ...QUIET, `git+${pathToFileURL(clone)}`);
  assert.match(run(scratch, join(prefix, "bin/prostets"), "run", join(root, "examples/hello.prost")), /\S/);
});

test("without the development tools, which it does not leave behind", () => {
  rmSync(join(clone, "dist"), { recursive: true });
  run(clone, "npm", "ci", "--omit=dev", ...QUIET);
  assert.match(run(clone, "node", "bin/prostets.js", "run", "examples/hello.prost"), /\S/);
  assert.ok(!existsSync(join(clone, "node_modules/vitest")));
});
