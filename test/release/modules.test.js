// Runs the modules that the release built: on today's runtime, and together with modules that are built today.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { cli, folder, listFiles, node, root } from "../support/index.js";

const here = join(root, "test/release");
const read = (...path) => readFileSync(join(...path));
const SOURCES = Object.fromEntries(listFiles(join(here, "sources")).map((name) => [name, read(here, "sources", name)]));

/** The counts show that no section of the program was cut short. */
const ALL_CHECKED = `values: 1406 checked
tables and arrays: 164 checked
calls: 8 checked
control: 154 checked
waiting: 8 checked
`;
const TURNS = Array.from({ length: 150 }, (_, i) => `${i}\n${0 - i}\n`).join("");

/** The two modules that a build left in a folder, with the runtime that they are to bring. */
const buildIn = (path, runtime) => ({
  kit: read(path, "library/kit.mjs"),
  checks: read(path, "program/checks.mjs"),
  runtime,
});

/** `released` is as it was built, and `upgraded` the same on today's runtime; `current` and `debug` are built today. */
const builds = {};
beforeAll(async () => {
  const runtime = read(root, "dist/prostets-runtime.mjs");
  const buildToday = async (...flags) => {
    const args = ["build", "program/checks.prost", "--no-source-map", "--runtime", "./prostets-runtime.mjs", ...flags];
    const result = await cli(args, { files: SOURCES });
    expect(result).toMatchObject({ status: 0 });
    return buildIn(result.cwd, runtime);
  };
  builds.released = buildIn(join(here, "built"), read(here, "built/prostets-runtime.mjs"));
  builds.upgraded = { ...builds.released, runtime };
  [builds.current, builds.debug] = await Promise.all([buildToday(), buildToday("--debug")]);
});

const libraryFiles = (name, { kit, runtime }) => ({
  [`${name}/kit.mjs`]: kit,
  [`${name}/host.mjs`]: SOURCES["library/host.mjs"],
  [`${name}/prostets-runtime.mjs`]: runtime,
});

/** Runs one build's program with another's library. `first` is the folder whose runtime loads first. */
function runLinked({ program, library, first }, ...args) {
  const files = {
    ...libraryFiles("library", builds[library]),
    "program/checks.mjs": builds[program].checks,
    "program/prostets-runtime.mjs": builds[program].runtime,
  };
  return node(["--import", `./${first}/prostets-runtime.mjs`, "program/checks.mjs", ...args], { files });
}

const inBothRoles = (a, b) => [
  { program: a, library: b },
  { program: b, library: a },
];
const inBothOrders = (pair) => ["program", "library"].map((first) => ({ ...pair, first }));
const MIXED = inBothRoles("released", "current").flatMap(inBothOrders);

test.each(["upgraded", "current"])("%s modules run on one copy of today's runtime", async (name) => {
  const cwd = folder({
    ...libraryFiles("library", builds[name]),
    "program/checks.mjs": builds[name].checks,
    "program/prostets-runtime.mjs": 'export * from "../library/prostets-runtime.mjs";',
  });
  expect(await node(["program/checks.mjs"], { cwd })).toMatchObject({ out: ALL_CHECKED, err: "", status: 0 });
});

describe("linked by IMPORT", () => {
  const title = "$program program, $library library, runtime of the $first first";

  test.each([
    ...MIXED,
    ...inBothRoles("upgraded", "current").map((pair) => ({ ...pair, first: "program" })),
    ...inBothRoles("released", "debug").map((pair) => ({ ...pair, first: "library" })),
  ])(`values and control pass both ways: ${title}`, async (mix) => {
    expect(await runLinked(mix)).toMatchObject({ out: ALL_CHECKED, err: "", status: 0 });
  });

  test.each(MIXED)(`output stays in order, up to an error or an exit: ${title}`, async (mix) => {
    const [failed, exited] = await Promise.all([runLinked(mix, "fail"), runLinked(mix, "exit")]);
    expect(failed).toMatchObject({ out: TURNS, status: 1 });
    expect(failed.err).toMatch(/^library\/kit\.prost:\d+:12: error: /);
    expect(exited).toMatchObject({ out: TURNS, err: "", status: 3 });
  });
});

test.each([
  ["released", "current"],
  ["current", "released"],
  ["upgraded", "current"],
])("values and control pass through JavaScript between a %s and a %s library", async (first, second) => {
  const files = { ...libraryFiles("first", builds[first]), ...libraryFiles("second", builds[second]) };
  expect(
    await node([join(here, "through-javascript.mjs"), "first/kit.mjs", "second/kit.mjs"], { files }),
  ).toMatchObject({
    out: "checkValues\ncheckTables\ncheckArrays\ncheckControl\ncheckWaiting\n",
    err: "",
    status: 0,
  });
});

test.each(["program", "library"])("tables and arrays have views beside a released library, %s first", async (first) => {
  const source = `IMPORT (point, halves, fetch x) FROM "../library/kit.prost";
    own = {x = 1}; fetch x(own); list = halves(2); list.push(own);
    print(global("JSON").stringify([point(1, 2), list]), global("Array").is array(list));`;
  const args = ["build", "program/views.prost", "--no-source-map", "--runtime", "./prostets-runtime.mjs"];
  const { cwd } = await cli(args, { files: { ...SOURCES, "program/views.prost": source } });
  const files = {
    ...libraryFiles("library", builds.released),
    "program/views.mjs": read(cwd, "program/views.mjs"),
    "program/prostets-runtime.mjs": builds.current.runtime,
  };
  expect(await node(["--import", `./${first}/prostets-runtime.mjs`, "program/views.mjs"], { files })).toMatchObject({
    out: `[{"x":1,"y":2},[0,0.5,{"x":1}]]'1\n`,
    err: "",
  });
});
