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

test("a complex number that is filled in place is still a value", async () => {
  const declarations = `тип Т = структ Т { z : IC }; перем г : IC; т : Т
    фун сдвиг(z : IC) : IC { z +.= 1; г +.= 1; вернуть z } фун порча(z : ссылочка IC) : ничего { перем было : IC = z; z = 9; вывод(было) }`;
  const variables =
    "перем a, b : IC; a = 1; b = a; т.z = a; a = 2; г = сдвиг(a); печать((: a, b, т.z, г, сдвиг(г), г, IC(0) :))";
  expect(await printed(variables, declarations)).toBe(
    "(: 2.0+0.0i, 1.0+0.0i, 1.0+0.0i, 3.0+0.0i, 4.0+0.0i, 4.0+0.0i, 0.0+0.0i :)",
  );
  const elements = `перем а, б : массив[2] IC; д, е : массив[] IC; p : @массив[2] IC; выдел(д, 2); выдел(p);
    а[0] = 1.0i; б = а; p@ = а; перем z : IC = а[0]; д[0] = z; е := д; порча(а[0]); д[0] *.= 2; печать(а, б, p@, z, д, е)`;
  expect((await printed(elements, declarations)).replace(/\.0/g, "")).toBe(
    "0+1i[9+0i, 0+0i][0+1i, 0+0i][0+1i, 0+0i]0+1i[0+2i, 0+0i][0+1i, 0+0i]",
  );
});

test("a small record that is filled in place is still a value", async () => {
  const body = `перем а : Т = г; б : Т = а; м : массив[2] Т; к : (: целN, целN :) = (: 1, 2 :);
    для i = 0, 1 { а = Т{. x <- i + 1 .}; м[i] = а; к = (: к # 1, к # 0 + i :) } печать(г.x, б.x, м[0].x, д(а).x, а.x, к)`;
  expect(await printed(body, `${POINT} фун д(т : Т) : Т { т = Т{. x <- 7 .}; вернуть т }`)).toBe("00172(: 1, 3 :)");
});

test("many branches are searched by halves, to the same end", async () => {
  const branches = [9, 3, "-4..-2", 1, "5, 7", 6, 12, "14..15", 11, 0, 17, 18, 20].map(
    (label, index) => `${label} : { вывод('${"абвгдежзиклмн"[index]}') }`,
  );
  const each = (rest) => `для i = -5, 21 { выбор(i) из { ${branches.join(" ")} ${rest} } }`;
  expect(await printed(each("иначе { вывод('.') }"))).toBe(".ввв.кг.б.дед.а.иж.зз.лм.н.");
  expect(await printed(each(""))).toBe("вввкгбдедаижззлмн");
  const names = [..."АБВГДЕЖЗИК"];
  const type = `тип Т = ${names.map((name) => `структ ${name} { n : целN }`).join(" .|. ")} .|. перечисление П { один, два }
    фун имя(т : Т) : строчка { разбор(т) { один -> { вернуть '1' } ${names
      .toReversed()
      .slice(0, -1)
      .map((name) => `${name} -> { вернуть '${name}' + текст(т.n) }`)
      .join(" ")} П -> { вернуть '2' } А -> { вернуть 'а' } } }`;
  expect(await printed(`печать(${names.map((name) => `имя(${name}{..})`)}, имя(один), имя(два))`, type)).toBe(
    "аБ0В0Г0Д0Е0Ж0З0И0К012",
  );
});
