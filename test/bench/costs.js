/** The costs other than running time. Each measurement takes a scratch folder and a count of runs, and gives targets. */
import { readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { bestOf, build, cpuTimeOf, execute, executeWithPeak, NODE, PROSTETS, ROOT } from "./processes.js";
import { bytesTarget, ratioTarget } from "./targets.js";

const count = (n) => n.toLocaleString("en");
const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(0)} MB`;
const milliseconds = (time) => `${time.toFixed(0)} ms`;
const compared = (measure, ours, base, limit, unit) =>
  ratioTarget(measure, ours / base, limit, `${unit(ours)} against ${unit(base)}`);

function save(folder, name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

// Each program prints the count that it is given.
const ENDLESS = [
  {
    what: "tail calls",
    turns: 100_000_000,
    // The callee comes out of an array, so that these stay calls and do not become a loop.
    source: `
      players = array(2, '0);
      ping(left, made) = (left == 0 -> made; get(players, left (&) 1)(left - 1, made + 1));
      pong(left, made) = (left == 0 -> made; ping(left - 1, made + 1));
      main(arguments) = (put(players, 0, pong); put(players, 1, ping); print(ping(number(@arguments), 0)));`,
  },
  {
    what: "coroutine switches",
    turns: 10_000_000,
    source: `
      other = '0;
      switches = 0;
      switch() = (here <: there = other; other := here; switches := switches + 1; () :> there);
      play(limit, done) = (switches == limit -> switches :> done; switch(); play(limit, done));
      main(arguments) = print((
        done <:
        limit = number(@arguments);
        (start <: other := start; play(limit, done));
        play(limit, done)));`,
  },
];

function pendingCall(folder) {
  const depth = 10_000_000;
  save(
    folder,
    "probe.mjs",
    "export function used() { gc(); const m = process.memoryUsage(); return m.heapUsed + m.external; }",
  );
  const source = `
    IMPORT (used) FROM "./probe.mjs";
    at bottom = 0;
    sum(n) = (n == 0 -> (at bottom := used(); 0); n + sum(n - 1));
    main(arguments) = (sum(number(@arguments)); print(at bottom));`;
  const module = build(save(folder, "pending.prost", source), folder);
  const [shallow, deep] = [0, depth].map((n) => executeWithPeak(["--expose-gc", module, String(n)]));
  return [
    bytesTarget("a pending call, live heap", (Number(deep.output) - Number(shallow.output)) / depth, 64),
    bytesTarget("a pending call, peak memory", (deep.bytes - shallow.bytes) / depth, 64),
  ];
}

function memory(folder) {
  const steady = ENDLESS.map(({ what, turns, source }) => {
    const module = build(save(folder, "endless.prost", source), folder);
    const [long, short] = [turns, turns / 10].map((n) => executeWithPeak([module, String(n)], { expected: String(n) }));
    return compared(`peak memory of ${count(turns)} ${what}, against a tenth`, long.bytes, short.bytes, 1.5, megabytes);
  });
  return [...steady, ...pendingCall(folder)];
}

function startUp(folder, runs) {
  const source = save(folder, "hello.prost", 'print("hello");\n');
  const module = build(source, folder);
  const timed = (args, expected) => () => execute([NODE, ...args], { expected }).milliseconds;
  const best = bestOf(runs * 5, {
    node: timed(["-e", "0"], ""),
    run: timed([PROSTETS, "run", source], "hello"),
    built: timed([module], "hello"),
  });
  const [bundle] = buildSync({
    entryPoints: [module],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  execute([NODE, save(folder, "bundle.mjs", bundle.contents)], { expected: "hello" });
  return [
    compared("prostets run of one line, against node -e 0", best.run, best.node, 5, milliseconds),
    compared("the built line, against node -e 0", best.built, best.node, 1.3, milliseconds),
    bytesTarget("the built line, bundled, minified and gzipped", gzipSync(bundle.contents).length, 8192),
  ];
}

const repeated = (n, line) => Array.from({ length: n }, (_, i) => line(i + 1)).join("\n");

/** Programs of about so many lines. Each prints the number of its repeated parts. */
const SHAPES = {
  "small functions": (lines) => {
    const part = (i) => `step ${i}(n, s) = (
      total = 0;
      FOR i UPTO n DO IF i MOD 2 == 1 THEN total := total + i ENDI ENDF;
      s [=] [] -> total + step ${i - 1}(n, s);
      fold(s, 0.5, (sum, x) => sum + x * ${i}));`;
    const parts = lines / 5;
    return { parts, text: `step 0(n, s) = 0;\n${repeated(parts, part)}\nprint(step ${parts}(2, []));` };
  },
  "one procedure": (lines) => {
    const parts = lines - 4;
    const part = (i) => `x${i} = ${i % 2 === 0 ? `x${i - 1} + 1` : `next(x${i - 1})`};`;
    return {
      parts,
      text: `count(next) = (\nx0 = 0;\n${repeated(parts, part)}\nx${parts});\nprint(count(x => x + 1));`,
    };
  },
};

function scaling(folder) {
  return Object.entries(SHAPES).flatMap(([shape, make]) => {
    const [large, small] = [20_000, 2_000].map((lines) => {
      const { parts, text } = make(lines);
      const source = save(folder, "long.prost", text);
      const { milliseconds: time, bytes } = executeWithPeak([PROSTETS, "build", source]);
      execute([NODE, join(folder, "long.mjs")], { expected: String(parts) });
      return { time, bytes };
    });
    const measure = `building 20,000 lines against 2,000, ${shape}`;
    return [
      compared(`${measure}: time`, large.time, small.time, 12, milliseconds),
      compared(`${measure}: memory`, large.bytes, small.bytes, 12, megabytes),
    ];
  });
}

/** The shape "small functions", line for line, in TypeScript. */
function likeSmallFunctions(lines) {
  const part = (i) => `export function step${i}(n: number, s: number[]): number {
    let total = 0;
    for (let i = 0; i < n; i++) if (i % 2 === 1) total = total + i;
    if (s.length === 0) return total + step${i - 1}(n, s);
    return s.reduce((sum, x) => sum + x * ${i}, 0.5); }`;
  return `export const step0 = (n: number, s: number[]) => 0;\n${repeated(lines / 5, part)}\n`;
}

function building(folder, runs) {
  const source = save(folder, "long.prost", SHAPES["small functions"](20_000).text);
  const like = save(folder, "like.ts", likeSmallFunctions(20_000));
  const tsc = [
    join(ROOT, "node_modules", "typescript", "bin", "tsc"),
    "--noCheck",
    "--sourceMap",
    "--declaration",
    like,
  ];
  const best = bestOf(Math.min(runs, 2), {
    ours: () => cpuTimeOf([NODE, PROSTETS, "build", source]),
    tsc: () => cpuTimeOf([NODE, ...tsc], { cwd: folder }),
  });
  return [compared("CPU time of building 20,000 lines, against tsc --noCheck", best.ours, best.tsc, 1, milliseconds)];
}

function bytesIn(folder, isWanted) {
  const names = readdirSync(folder, { recursive: true }).filter(isWanted);
  return names.reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
}

function size(folder) {
  const editor = join(ROOT, "examples", "miss");
  build(join(editor, "miss.prost"), folder);
  const output = bytesIn(folder, (name) => name.endsWith(".mjs") && !name.includes("prostets-runtime"));
  const source = bytesIn(editor, (name) => name.endsWith(".prost"));
  return [compared("bytes of output per byte of source, in the editor example", output, source, 4.5, count)];
}

export const COSTS = { memory, "start-up": startUp, scaling, building, size };
