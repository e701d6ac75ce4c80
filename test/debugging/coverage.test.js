// What c8 reports for compiled modules. One process runs them all, as `c8 node` would.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Report } from "c8";
import { beforeAll, expect, test } from "vitest";
import { compile } from "../../src/compile.ts";
import { withFrontEnds } from "../../src/languages/index.ts";
import { folder, runtimeUrl } from "../support/index.js";
import { countedPrograms } from "./hits.js";

/** The lines that never run end with the word `never`. */
const PROGRAMS = {
  "branches.prost": `
sign(x) = (
  x < 0 ->
    -1;                     ! never
  x > 0 -> 1;
  y = x + 1;                ! never
  ! A comment between two of them, which never
  y * x);                   ! never
name(n) = CASE n
  WHEN 1 DO
    "one"                   ! never
  WHEN 2 DO
    "two"
  WHEN 3 DO "three"         ! never
  ELSE                      ! never
    "many"                  ! never
  ENDC;
! A comment
unused(x) = x;              ! never
list() = [                  ! never
  1,                        ! never
  2];                       ! never
print(sign(1), name(2), [
  3,
  4]);
IF sign(1) == 1 THEN
  print(1)
ELSE print(2)               ! never
ENDI;
FOR i UPTO 0 DO
  print(i)                  ! never
ENDF;
map([],
  x => x);                  ! never
`,
  "control.prost": `
leave(k) = (1 :> k);
jumps() = (k <: (
  leave(k);
  print("after a jump");    ! never
  2));                      ! never
fails(s) = (
  first = @s;
  print(first));            ! never
try(() => fails([]),
  e => 0);
try(() => jumps(),
  e => 0);                  ! never
waits() = (
  await(global("Promise").resolve(0));
  '1 ->
    print("resumed");
  print("not so"));         ! never
waits();
`,
  "further.enot": `
шапка фун главная() : ничего {
  перем i : целN
  фун шаг() : ничего {
    i += 1
  }

  фун лишняя() : ничего {   (* never *)
    i = 0                   (* never *)
  }                         (* never *)
  повторяй {
    шаг()
  } покуда (i < 1);
  если (i > 1) то {
    печать(i)               (* never *)
  }
  печать(0)
}
`,
  "further.nlp": `
half(x) := {
    [x < 0] -> {
        x := 0;             # never
    };
    x / 2
};
unused(x) := {              # never
    x + 1                   # never
};
print(half(4));
`,
  "literate.md": `# Prose

~~~ ПРОСТЕЦ
used() = 1;
~~~

More prose.

~~~ ПРОСТЕЦ
unused() =                  ! never
  2;                        ! never
used();
~~~
`,
};

const home = folder();
const counts = new Map();

/** Gives the name of the module's file. */
function build(name, source, debug) {
  const { code, map, diagnostics } = compile(source, { path: name, runtime: runtimeUrl, debug, main: true });
  expect(diagnostics.filter(({ severity }) => severity === "error").map(({ message }) => message.en)).toEqual([]);
  writeFileSync(join(home, name), source);
  writeFileSync(join(home, `${name}.map`), map);
  writeFileSync(join(home, `${name}.mjs`), `${code}//# sourceMappingURL=${name}.map\n`);
  return `${name}.mjs`;
}

beforeAll(async () => {
  const modules = await withFrontEnds(() => [
    ...Object.entries(PROGRAMS).map(([name, source]) => build(name, source, true)),
    build("default-literate.md", PROGRAMS["literate.md"], false),
    ...countedPrograms.map(({ name, source }) => build(`counted-${name}`, source, true)),
  ]);
  writeFileSync(join(home, "all.mjs"), modules.map((name) => `await import("./${name}");`).join("\n"));
  const tempDirectory = join(home, "counts");
  execFileSync(process.execPath, ["all.mjs"], { cwd: home, env: { ...process.env, NODE_V8_COVERAGE: tempDirectory } });
  const report = new Report({ tempDirectory, reporter: [], allowExternal: true, include: [`${home}/**`], exclude: [] });
  const covered = await report.getCoverageMapFromAllCoverageFiles();
  for (const path of covered.files()) counts.set(path, covered.fileCoverageFor(path).getLineCoverage());
}, 60_000);

/** The lines of a source, each with its `text` and the `count` that c8 gives it. */
function linesOf(name) {
  const path = join(home, name);
  const texts = readFileSync(path, "utf8").trimEnd().split("\n");
  return texts.map((text, index) => ({ text, count: counts.get(path)[index + 1] }));
}

const texts = (lines) => lines.map(({ text }) => text);

test.each(Object.keys(PROGRAMS))("c8 lists just the lines of %s that never ran", (name) => {
  const lines = linesOf(name);
  expect(texts(lines.filter(({ count }) => count === 0))).toEqual(
    texts(lines).filter((text) => /never( \*\))?$/.test(text)),
  );
});

test.each(countedPrograms)("c8 agrees with the breakpoints of $name on what ran", ({ name }) => {
  const stated = linesOf(`counted-${name}`).filter(({ text }) => / ! \d/.test(text));
  expect(texts(stated.filter(({ count }) => count === 0))).toEqual(texts(stated).filter((text) => / ! 0/.test(text)));
});

test("a line's count is how often it ran", () => {
  expect(linesOf("counted-rules.prost").find(({ text }) => text.includes("i := i + step")).count).toBe(2);
});

test("in a default build, c8 finds a function of several lines that was never called", () => {
  expect(texts(linesOf("default-literate.md").filter(({ count }) => count === 0))).toEqual(
    PROGRAMS["literate.md"].split("\n").filter((text) => text.endsWith("never")),
  );
});
