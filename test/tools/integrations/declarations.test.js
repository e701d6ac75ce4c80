import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { compile } from "../../../src/index.ts";
import { folder, node } from "../../support/cli.js";

const LIBRARY = `
! Twice the number. A comment may hold */ and
! @ts-expect-error
double up(whole number) = 2 * whole number;
limit = 10; huge = 9007199254740992; title = "x"; count = 0;
(low, high) = (1, 2);
bump() = (count := count + 1);
default(this, class, шаг 2, шаг2) = 1; then = 1; eval = 2; arguments() = 3; constructor = 4; undefined = 5; any = 6;
_hidden = 1;
`;

const { declarations } = compile(LIBRARY);

test("declarations carry comments, parameters and the types of constants", () => {
  expect(declarations).toContain(
    "/**\n * Twice the number. A comment may hold *\\/ and\n * @ts-expect-error\n */\n" +
      "export declare function doubleUp(wholeNumber: any): any;\n",
  );
  expect(declarations).toMatch(/limit: number;[^]*huge: bigint;[^]*title: string;[^]*count: any;/);
});

test("tsc --strict accepts them, and holds callers to them", async () => {
  const cwd = folder({
    "lib.d.mts": declarations,
    "empty.d.mts": compile("print(1);").declarations,
    "app.mts": `import main, * as lib from "./lib.mjs";
      import {} from "./empty.mjs";
      const sum: number = lib.doubleUp(lib.limit) + main(1, 2, 3, 4) + lib.then$ + lib.eval + lib.arguments() + lib.low;
      // @ts-expect-error
      lib.doubleUp();
      // @ts-expect-error
      lib._hidden;`,
  });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = ["--strict", "--noEmit", "--module", "nodenext", "--lib", "es2020", "--skipDefaultLibCheck"];
  expect(await node([tsc, ...flags, "app.mts"], { cwd })).toMatchObject({ out: "", status: 0 });
});
