// What JavaScript sees of a module in Енот, and what such a module sees of JavaScript.
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { compile } from "../../../src/compile.ts";
import { folder } from "../../support/index.js";
import { load, main, path, run } from "./support.js";

const TYPES = `тип Ф* = структ Круг { р : R } .|. перечисление Особая { точка }; Узел* = структ Узел { n : целN; дети : массив[] Узел }
  тип Всё* = (: беззнач8, целN64, R32, IC, логик, символ, строчка, массив[2] логик, массив[] Ф :)`;
const SOURCE = `${TYPES}
  конст предел* : целN64 = 5; пара* : (: целN, символ :) = (: 1, 'а' :)
  перем счёт* : целN; поле* : массив[1000] целN16
  фун эхо*(x : Всё) : Всё { вернуть x }
  фун дерево*(у : Узел) : Узел { вернуть у }
  фун удвоить*(а : массив[] R) : массив[] R { для i = 0, #а - 1 { а[i] *.= 2 } вернуть а }
  фун шаг*(n : ссылочка целN; к : ссылочка Круг; а : ссылочка массив[] целN) : ничего { счёт += 1; поле[999] = 7; n += 1; к.р = n; выдел(а, n) }
  фун новый*(n : целN) : @Узел { перем p : @Узел; если (n > 0) то { выдел(p); p.n = n } вернуть p }
  фун номер*(p : @Узел) : целN { вернуть p.n }
  фун адрес*() : @целN { вернуть @счёт }
  фун глубина*(n : целN; ф : функция (x : целN) : целN) : целN { вернуть n == 0 ?. ф(счёт) : 1 + глубина(n - 1, ф) }
  фун delete*(class : целN) : функция (p : @Узел) : целN { вернуть @номер }`;
const module = await load(SOURCE);
const ALL = [
  255,
  -(2n ** 63n),
  0.5,
  { re: 1, im: -1 },
  true,
  "😀",
  "а😀",
  [true, false],
  [{ kind: "Круг", р: 2 }, "точка"],
];

test("values cross by their declared types", () => {
  expect(module.эхо(ALL)).toEqual(ALL);
  expect(module.эхо(ALL.with(1, 7).with(2, 0.1)).slice(1, 3)).toEqual([7n, Math.fround(0.1)]);
  expect([module.предел, module.пара]).toEqual([5n, [1, "а"]]);
});

test.each([
  [0, 256],
  [0, 1.5],
  [0, "1"],
  [1, 2 ** 63],
  [2, null],
  [3, {}],
  [4, 1],
  [5, "аб"],
  [6, "\ud800"],
  [7, [true]],
  [8, [{ р: 1 }]],
  [8, ["луч"]],
  [8, [{ kind: "Круг" }]],
])("element %i cannot be %j", (index, value) => {
  expect(() => module.эхо(ALL.with(index, value))).toThrow(
    /^the argument `x` of `эхо` must be `\(: беззнач8, .* but where it needs `.*` there is /,
  );
});

test("a missing argument is an error at the function", () => {
  expect(() => module.новый()).toThrow(
    expect.objectContaining({ message: "the argument `n` of `новый` must be `целN`, but it is undefined", line: 9 }),
  );
});

test("a typed array of the right kind is shared, and any other array is copied", () => {
  const arrays = [Float64Array.of(1), Float32Array.of(1), [1]];
  expect(arrays.map((array) => module.удвоить(array))).toEqual([[2], [2], [2]]);
  expect(arrays.map((array) => array[0])).toEqual([2, 1, 1]);
});

test("arrays of wide integers cross as arrays of bigint", async () => {
  const wide = await load(
    "фун ф*(а : массив[] целN64; б : массив[] беззнач128) : (: массив[] целN64, массив[] беззнач128 :) { а[0] -= 1; б[0] -= 1; вернуть (: а, б :) }",
  );
  const shared = BigInt64Array.of(5n);
  expect([wide.ф([1, -(2n ** 63n)], [0, 7n]), wide.ф(shared, BigUint64Array.of(1n)), shared[0]]).toEqual([
    [
      [0n, -(2n ** 63n)],
      [2n ** 128n - 1n, 7n],
    ],
    [[4n], [0n]],
    4n,
  ]);
  expect(() => wide.ф([2n ** 63n], [])).toThrow("where it needs `целN64`");
});

test("a component's own field `kind` crosses as `kind$`", async () => {
  const source =
    "тип Т* = структ А { kind : целN } .|. структ Б { } (* Как есть. */ *)\n(* Эхо. */ *)\nфун эхо*(т : Т) : Т { вернуть т }";
  expect((await load(source)).эхо({ kind: "А", kind$: 3 })).toEqual({ kind: "А", kind$: 3 });
  expect(compile(source, { path }).declarations).toMatch(
    /\{ kind: "А"; kind\$: number \}[^]*\n \* Эхо\. \*\\\/\n \*\/\ndeclare function эхо/,
  );
});

test("deep and circular data crosses with no recursion", () => {
  let deep = { n: 0, дети: [] };
  for (let n = 1; n <= 20_000; n++) deep = { n, дети: [deep] };
  expect(module.дерево(deep).дети[0].n).toBe(19_999);
  const circle = { n: 1, дети: [] };
  circle.дети.push(circle);
  const { дети } = module.дерево(circle);
  expect(дети[0].дети).toBe(дети);
});

test("references are written back, and exported variables stay up to date", () => {
  const args = [{ value: 1 }, { kind: "Круг", р: 0 }, [5]];
  module.шаг(...args);
  expect(args).toEqual([{ value: 2 }, { kind: "Круг", р: 2 }, [0, 0]]);
  expect([module.счёт, module.поле.length, module.поле.at(-1), Array.isArray(module.поле)]).toEqual([1, 1000, 7, true]);
  expect(JSON.stringify(module.поле)).toMatch(/^\[0,0,.*,7\]$/);
});

test("a pointer is a handle of its own type, and functions cross both ways", () => {
  expect([module.номер(module.новый(4)), module.новый(0), module.delete(0)]).toEqual([4, null, module.номер]);
  for (const wrong of [{ n: 1 }, module.адрес()]) expect(() => module.номер(wrong)).toThrow("must be `@Узел`");
  expect(module.глубина(50_000, () => module.глубина(3, () => 1))).toBe(50_004);
  expect(() => module.глубина(1, () => "1")).toThrow("must be `целN`, but it is '1'");
});

test("a function of JavaScript is checked and placed at its call", async () => {
  const from = `из "data:text/javascript,export const half = (n) => n / 2, boom = () => { throw new Error(%22bang%22) }, one = 1"`;
  const declared = `фун half(n : целN) : целN ${from} фун boom() : ничего ${from}\n`;
  expect(await run(main("печать(half(4));\nпечать(half(3))", declared))).toMatchObject({
    out: "2\n",
    err: expect.stringMatching(/^test.enot:3:8: error: the result of `half` must be `целN`, but it is 1.5/),
  });
  expect((await run(main("\nboom()", declared))).err).toMatch(/^test.enot:3:1: error: .*bang/);
  expect((await run(`фун one() : целN ${from}`)).err).toContain("`one` is declared as a function, but it is 1");
});

test("the declarations have the real types", () => {
  const use = `import * as м from "./м.mjs";
    const ф: м.Ф = { kind: "Круг", р: 1 };
    const всё: м.Всё = м.эхо([1, 2, 3, { re: 0, im: 0 }, true, "а", "б", [true, true], [ф, "точка"]]);
    const wide: bigint = всё[1] + м.предел;
    const numbers: number[] = [...м.удвоить(new Float64Array(1)), м.дерево({ n: 1, дети: [] }).дети[0].n, м.номер(м.новый(1))];
    м.шаг({ value: м.счёт }, { kind: "Круг", р: 1 }, [м.глубина(1, (x) => x + 1), м.delete(1)!(null)]);
    // @ts-expect-error
    м.номер(м.адрес());
    // @ts-expect-error
    const луч: м.Ф = "луч";`;
  const home = folder({ "м.d.mts": compile(SOURCE, { path }).declarations, "use.mts": use });
  const options = {
    strict: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2015.d.ts"],
    types: [],
    skipDefaultLibCheck: true,
  };
  const faults = ts.getPreEmitDiagnostics(ts.createProgram([join(home, "use.mts")], options));
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "))).toEqual([]);
});
