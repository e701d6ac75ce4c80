// Copies are left out only where no program can tell. These are the programs that could.
import { expect, test } from "vitest";
import { codesOf, main, printed, run } from "./support.js";

const POINT =
  "тип Т = структ Т { x : целN }; О = структ О { т : Т }; В = структ А { x : целN } .|. структ Б { } перем г : Т; о : О; в : В; ф : функция () : ничего;";

test.each([
  ["a field", "фун д(т : Т) : целN { г.x = 1; вернуть т.x }", "печать(д(г))"],
  [
    "a callee's callee",
    "фун е() : ничего { г = Т{. x <- 1 .} } фун д(т : Т) : целN { е(); вернуть т.x }",
    "печать(д(г))",
  ],
  ["the whole around it", "фун д(т : Т) : целN { о = О{. т <- Т{. x <- 1 .} .}; вернуть т.x }", "печать(д(о.т))"],
  ["a part of it", "фун д(а : О) : целN { о.т.x = 1; вернуть а.т.x }", "печать(д(о))"],
  ["a reference", "фун д(т : Т; n : ссылочка целN) : целN { n = 1; вернуть т.x }", "печать(д(г, г.x))"],
  ["a pointer", "фун д(т : Т; p : @целN) : целN { p@ = 1; вернуть т.x }", "печать(д(г, @г.x))"],
  [
    "a pointer to a function",
    "фун е() : ничего { г.x = 1 } фун д(т : Т) : целN { ф(); вернуть т.x }",
    "ф = @е; печать(д(г))",
  ],
  [
    "a later argument",
    "фун е() : целN { г.x = 1; вернуть 0 } фун д(т : Т; n : целN) : целN { вернуть т.x }",
    "печать(д(г, е()))",
  ],
  [
    "a branch of разбор",
    "фун д(а : В) : целN { разбор(в) { А -> { в.x = 1 } Б -> {} } разбор(а) { А -> { вернуть а.x } Б -> { вернуть 2 } } }",
    "печать(д(в))",
  ],
  ["its own function", "", "перем а, б : Т; б = а; а.x = 1; печать(б.x)"],
  ["an element", "", "перем а : массив[2] Т; б : Т = а[0]; а[0] = Т{. x <- 1 .}; печать(б.x)"],
  ["the caller, after a return", "фун д(т : Т) : Т { вернуть т }", "перем а : Т = д(г); а.x = 1; печать(г.x)"],
  [
    "the caller, under a closure",
    "фун д(т : Т) : ничего { фун е() : ничего { печать(т.x) } ф = @е }",
    "д(г); г.x = 1; ф()",
  ],
  ["a holder of the tuple", "", "перем к : (: Т, Т :) = (: г, г :); (к # 0).x = 1; печать((к # 1).x + г.x)"],
  ["a branch of ?:", "", "перем а : Т = г.x == 0 ? г : о.т; а.x = 1; печать(г.x)"],
  ["the other variable of one declaration", "", "перем а, б : Т = г; а.x = 1; печать(б.x)"],
])("a value does not see a change through %s", async (_, declarations, body) => {
  expect(await printed(body, POINT + declarations)).toBe("0");
});

test("a pointer into a variable survives an assignment to the whole", async () => {
  expect(
    await printed(
      "перем а : О; p : @целN = @а.т.x; а = О{. т <- Т{. x <- 4 .} .}; вывод(p@); p@ = 5; печать(а.т.x)",
      POINT,
    ),
  ).toBe("45");
});

test("a branch keeps its component when a call assigns to the subject", async () => {
  expect(
    await printed(
      "в = А{. x <- 3 .}; разбор(в) { А -> { е(); печать(в.x) } Б -> {} }",
      `${POINT} фун е() : ничего { в = Б{..} }`,
    ),
  ).toBe("3");
});

test("each turn of a loop has variables of its own", async () => {
  const body =
    "перем p, q : массив[2] @целN; для i = 0, 1 { перем x : целN; x += i + 5; p[i] = @x; q[i] = @i } печать(p[0]@, p[1]@, q[0]@, q[1]@)";
  expect(await printed(body)).toBe("5601");
});

test("types may mention later ones, and lead back to themselves", async () => {
  const types =
    "тип С = @У; Пара = (: Имя, @Пара :); Имя = Число; Число = целN8 конст n : целN = 2 тип У = структ У { дети : массив[] У; а : массив[n] С }; Д = массив[] Д";
  const body =
    "перем с : С; п : Пара; к : У; д : Д; выдел(с); выдел(с.дети, 1); с.дети[0].дети = с.дети; к := с@; п # 1 = @п; выдел(д, 1); печать(к, (п # 1)@ # 0, д)";
  expect(await printed(body, types)).toBe(
    "У{. дети <- [У{. дети <- […], а <- [ничего, ничего] .}], а <- [ничего, ничего] .}0[[]]",
  );
  for (const text of [
    "тип А = А",
    "тип А = Б; Б = А",
    "тип А = структ С { а : массив[1] А }",
    "тип А = (: Б :); Б = (: А :)",
  ]) {
    expect(codesOf(`${text} перем x : А`), text).toEqual(["type-holds-itself"]);
  }
});

test("names that JavaScript has a use for stay the user's", async () => {
  const types =
    "тип Т = структ Т { __proto__, constructor, value, length : целN } перем Int32Array, Math, undefined, class : массив[1] целN";
  expect(
    await printed(
      "перем т : Т; BigInt : целN64 = 2; p : @целN = @т.__proto__; p@ = 3; class[0] = 2 * т.__proto__; печать(т, class, BigInt * BigInt, '</script>')",
      types,
    ),
  ).toBe("Т{. __proto__ <- 3, constructor <- 0, value <- 0, length <- 0 .}[6]4</script>");
});

test("kernels read as hand-written JavaScript", async () => {
  const kernel =
    "тип В = структ В { x, y : R } фун длина(в : В) : R { вернуть в.x *. в.y } фун ф(а : массив[] целN; n : целN) : целN { перем взят, свободен : целN; p : @целN = @взят; свободен = n; пока (свободен < 9) { свободен += а[0] * n } вернуть свободен }";
  const { code } = await run(main("перем а : массив[] целN; выдел(а, 1)", kernel));
  expect(code).toContain("return в.x * в.y;");
  expect(code).toContain("Int32Array");
  expect(code).toMatch(/свободен = свободен \+ Math.imul\(а\[0\] \?\? .*, n\) \| 0/);
  expect(code.match(/\S+ = \{ value: 0 \}/g)).toEqual(["взят = { value: 0 }"]);
});
