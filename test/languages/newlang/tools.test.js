// The tools take NewLang as they take ПРОСТЕЦ: commands, the loader, Vite, the language server, the REPL, debuggers.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import { build } from "vite";
import { describe, expect, test, vi } from "vitest";
import * as newlang from "../../../runtime/languages/newlang/index.ts";
import { READINGS } from "../../debugging/map-reader.js";
import { runCounting } from "../../debugging/under-node.js";
import { bin, cli, folder, listFiles, nativeImport, node, root, start, writeFiles } from "../../support/index.js";
import { edit } from "../../tools/lsp/editor.js";
import { errorsIn, piped } from "../../tools/repl/support.js";
import { run } from "./support.js";

const LIBRARY = { "lib.nlp": "# Scales a list.\nscaled(t, k=2) := { :Int(t) * k };" };
const PROGRAM = {
  ...LIBRARY,
  "main.nlp": "scaled := @import('scaled(t)', './lib.nlp');\nprint(scaled([1, 2,]));\n1 // 0;",
};
const OUTCOME = { out: "[2, 4,]:Int\n", err: expect.stringMatching(/^main\.nlp:3:3: error: /), status: 1 };

test("build writes NewLang's part of the runtime only for NewLang", async () => {
  const cwd = folder({ ...PROGRAM, "other.prost": "print(1);" });
  await cli(["build", "other.prost"], { cwd });
  expect(listFiles(cwd)).not.toContain("prostets-runtime-newlang.mjs");
  await cli(["build", "main.nlp"], { cwd });
  expect(await node(["main.mjs"], { cwd })).toMatchObject(OUTCOME);
});

test("check finds the files of a folder, in their encodings, and speaks Russian", async () => {
  const files = { "a.nlp": Buffer.from("\ufeffprint(имя);", "utf16le") };
  const { err } = await cli(["check", ".", "--lang", "ru"], { files });
  expect(err).toMatch(/^a\.nlp:1:7: error: имя `имя` не определено/);
  const failed = await cli(["run", "--lang", "ru", "a.nlp"], { files: { "a.nlp": "[1,][3];" } });
  expect(failed.err).toContain("индекс 3 вне границ");
});

test("--watch runs again when an imported file changes", async () => {
  const cwd = folder(PROGRAM);
  const watcher = start(process.execPath, [bin, "run", "--watch", "main.nlp"], { cwd });
  await vi.waitFor(() => expect(watcher.err).toContain("error"), { timeout: 30_000 });
  writeFiles(cwd, { "lib.nlp": "scaled(t) := { 'changed' };" });
  await vi.waitFor(() => expect(watcher.out).toContain("changed"), { timeout: 30_000 });
});

test("JavaScript imports it through the loader and through Vite", async () => {
  const cwd = folder({ ...LIBRARY, "app.mjs": 'import { scaled } from "./lib.nlp"; console.log(scaled([1, 2], 5));' });
  const expected = { out: "[ 5, 10 ]\n", err: "" };
  expect(
    await node(["--import", pathToFileURL(join(root, "dist/lib/register.js")).href, "app.mjs"], { cwd }),
  ).toMatchObject(expected);
  const { default: plugin } = await nativeImport(pathToFileURL(join(root, "dist/lib/vite.js")).href);
  const lib = { entry: "app.mjs", formats: ["es"], fileName: () => "out.mjs" };
  await build({ root: cwd, configFile: false, logLevel: "silent", plugins: [plugin()], build: { lib } });
  expect(await node(["dist/out.mjs"], { cwd })).toMatchObject(expected);
});

describe("the language server", () => {
  async function definition(files) {
    const editor = await edit(files);
    return (await editor.ask("definition"))?.map((each) => editor.show(each)).join();
  }

  test.each([
    ["x := 1; f(x) := { $‸1 };", "f(⟦x⟧)"],
    ["x := 1; f(x) := { @‸x };", "⟦x⟧ := 1"],
    [":A := :Class(); 1 +; 1 ~ :‸A;", "⟦:A⟧ :="],
    ["y := 1; %{ return $‸y %};", "⟦y⟧ :="],
    ["@import('sca‸led(t)', './lib.nlp');", "lib.nlp:2: ⟦scaled⟧"],
    ["@import('scaled(t)', './l‸ib.nlp');", "lib.nlp:1: ⟦⟧"],
  ])("goes from %s to its definition", async (text, place) => {
    expect(await definition({ ...LIBRARY, "main.nlp": text })).toContain(place);
  });

  test("publishes diagnostics, describes and completes", async () => {
    const editor = await edit({ "main.nlp": "# Doubles.\ntwice(x) := { x * 2 };\nprint(twi‸ce(missing));" });
    await vi.waitFor(() =>
      expect(editor.published.at(-1)?.diagnostics).toMatchObject([{ code: "newlang-unknown-name" }]),
    );
    expect((await editor.ask("hover")).contents.value).toBe("```newlang\ntwice(x)\n```\n\nDoubles.");
    expect(JSON.stringify(await editor.ask("completion"))).toContain('"twice"');
  });
});

describe("the REPL", () => {
  const args = ["repl", "--mode", "newlang"];

  test("shows values, keeps names and types, and survives errors", async () => {
    const lines = [
      ":Char[2](1, ...)",
      "c:Char := 5; _",
      "c = 300",
      "f(x) := {",
      "  g(x) + c };",
      "g(x) :- { x * x }",
      "h(x) :- g(x)",
    ];
    const { results, err } = await piped(
      [...lines, "[0] -> 1,", "[_] -> f(3)", "bad := 1 // 0", "bad", '"text"', ":names"],
      { args },
    );
    expect(results).toEqual(["[1, 1,]:Char", "5", "14", "text", "c, f, g, h"]);
    expect(errorsIn(err).map((line) => line.split(":", 2)[1])).toEqual(["3", "10", "11"]);
  });

  test("takes its language from a file, and imports across languages", async () => {
    const files = { ...LIBRARY, "p.prost": "inc(x) = x + 1;" };
    const own = await piped(["scaled(4)", "@import('inc(x)', './p.prost')(1)"], { args: ["repl", "lib.nlp"], files });
    const other = await piped(['IMPORT (scaled) FROM "./lib.nlp";', "scaled([1], 3);"], { files });
    expect([own.results, other.results]).toEqual([["8", "2"], ["[3]"]]);
  });

  test("refuses a mode that there is not", async () => {
    expect((await piped([], { args: ["repl", "--mode", "c"] })).err).toContain("--mode must be");
  });
});

describe("debugging", () => {
  /** A line ends with the count of times that it runs. */
  const SOURCE = `total := 0;                      # 1
    find(t, x) := {
      i := 0;                        # 2
      [i < len(t)] <<->> {           # 6
        item := t[i];                # 5
        [item == x] -> {             # 5
          --i--                      # 1
        };
        i += 1;                      # 4
      };
      -1                             # 1
    };
    depth(n) := {
      [n == 0] -> 0,                 # 3
      [_] -> 1 + depth(n - 1)        # 2
    };
    halve(n) := {
      half := (n * 3 + 1) % 7 / 2;   # 2
      half                           # 2
    };
    isSmall(n) := {
      limit := halve(n);             # 2
      n < limit                      # 2
    };
    isSmall(1);                      # 1
    isSmall(2 ** 52);                # 1
    total += find([4, 5, 6,], 5);    # 1
    total += find([4, 5, 6,], 7);    # 1
    [total < 3] <<->> {              # 4
      total += 1;                    # 3
    };
    caught := (){{
      print(depth(2));               # 1
      1 // 0;                        # 1
    }};
    print(caught);                   # 1`;
  const counts = Object.fromEntries(
    SOURCE.split("\n").flatMap((line, index) => (/# \d/.test(line) ? [[index + 1, Number(line.at(-1))]] : [])),
  );

  test.each([false, true].flatMap((debug) => READINGS.map((reading) => ({ debug, reading }))))(
    "a breakpoint is hit as often as its line runs: %j",
    async (mode) => {
      for (const budget of [undefined, 0]) {
        const { hits } = await runCounting(SOURCE, {
          ...mode,
          path: "x.nlp",
          budget,
          wanted: (line) => line in counts,
        });
        expect(hits).toEqual(counts);
      }
    },
  );

  test("values show as the program would print them", () => {
    const { dictionary, bytes, tensor } = newlang;
    const value = dictionary([["", "t"], bytes("a"), tensor(dictionary([[], 1, 2]))]);
    expect(inspect(value)).toBe("('a', t=[1, 2,]:Char,)");
    const formatter = globalThis.devtoolsFormatters.findLast((each) => each.header(value));
    expect(formatter.header(value)[2]).toBe(inspect(value));
    const [, , label, [, { object }]] = formatter.body(value)[3];
    expect([label, formatter.body(object)[3]]).toEqual(["t: ", ["li", {}, "1: ", "2"]]);
  });

  test("variables keep the user's names", async () => {
    const { code } = await run("площадь(ширина) := { высота := ширина + 1; ширина * высота }; итог := площадь(2);", {
      debug: true,
    });
    expect(code).toMatch(/const площадь = .*[( ]ширина\) \{/);
    for (const name of ["высота", "итог"]) expect(code).toMatch(new RegExp(`[ \t]${name} = `));
  });
});
