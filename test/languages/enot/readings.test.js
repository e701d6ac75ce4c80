// One test for each numbered reading of the report on Енот, and for its library.
import { expect, test } from "vitest";
import { cli } from "../../support/index.js";
import { codesOf, expectRefused, load, main, printed, run } from "./support.js";

const SHAPES = `тип Ф = структ Круг { р : R } .|. структ Плита { а, б : целN } .|. перечисление Особая { точка, луч }`;
const COLOURS = "тип Цвет = перечисление Ц { красный, зелёный, синий }";
const LOUD = "фун ч(n : целN) : целN { вывод(n); вернуть n } фун л(b : логик) : логик { вывод(b ? 1 : 0); вернуть b }";

test("1. every spelling is a keyword, and the names of types and of the library can be hidden", async () => {
  const body =
    "перемен p : @целN; выдел(p); очищение(p); повтор { вывод(ф(N)) } покуда (p != ничего); перем R, корень : бол N; печать(##R)";
  expect(await printed(body, "пост N : целN = 128 функция ф(x : пост ссылочка целN) : целN { вернуть x }")).toBe(
    "1288",
  );
  for (const word of ["то", "из", "импорт"]) expectRefused("keyword-as-name", `перем ${word} : целN`);
});

test("2. a real needs a point or an exponent, and suffixes choose its type", async () => {
  expect(await printed("печать((: 1e3, 2.5E-1, 0.1f, ##1.0f, ##1.0d, 2.0i, ##2.0fi, 0XfF, 0B11, 0O17, 007 :))")).toBe(
    "(: 1000.0, 0.25, 0.1, 4, 8, 0.0+2.0i, 8, 255, 3, 15, 7 :)",
  );
  expect((await run(main("печать(##1.0x, ' ', ##1.0q)"))).out).toBe("10 16\n");
  expect(await printed("печать(-2.0i)")).toBe("0.0-2.0i");
  for (const text of ["1f", "2i", "0x", "0b2"]) expectRefused("malformed-number", `печать(${text})`);
});

test("3. a literal of one code point is a character, which serves as a string, and comments nest", async () => {
  const body = `перем c : символ = "😀"; s : строчка = 'я'; (* а (* б *) в *) s += c; печать(s, #s, целN(c), $0x41'"'"''"$66, #'', 'а\r\nб' == 'а'$10'б')`;
  expect(await printed(body)).toBe(`я😀2128512A"''B0правда`);
  expectRefused("type-mismatch", "перем c : символ = 'аб'");
});

test("4. variables are set up before the шапка, which may take arguments and give a status", async () => {
  const source = `мод м { ${LOUD} перем а : целN = ч(1); б : целN = ч(а + 1)
    шапка фун г(слова : массив[] строчка) : беззнач64 { печать(слова, #слова[1]); вернуть 7 } }`;
  expect(await run(source, { args: ["x", "😀"] })).toMatchObject({ out: "12['x', '😀']1\n", status: 7, err: "" });
  expect((await load("перем был* : логик шапка фун г() : ничего { был = правда }")).был).toBe(false);
  expect(codesOf("шапка фун г(n : целN) : ничего {} шапка фун д() : ничего {}")).toEqual(["bad-main", "second-main"]);
});

test("5. semicolons separate, and a section goes on until an assignment", async () => {
  const body = `перем x, y : целN; z : целN; круг: пока (правда) { выход } y = 2 тип А = целN; Б = А; x = y; тип В = Б; x *= y;
    если (правда) то { перем в : В; в = x; печать(в, z) }`;
  expect(await printed(body)).toBe("40");
  expectRefused("missing-semicolon", "печать(1)\nпечать(2)");
});

test("6. the compiler computes constants, and variables start as zero", async () => {
  const constants = `${SHAPES} конст т : (: целN, R :) = (: 2 ** 3, корень(4.0) *. пи :); к : Ф = Плита{. б <- т # 0 .}; s : строчка = 'а' + 'б'`;
  const body =
    "перем а : массив[т # 0 - #s - 4] логик; ф : Ф; p : @R; д : массив[] R; z : IC; c : символ; t : строчка; печать((: т, к, а, ф, p, д, z, c, t :))";
  expect(await printed(body, constants)).toBe(
    "(: (: 8, 6.283185307179586 :), Плита{. а <- 0, б <- 8 .}, [неправда, неправда], Круг{. р <- 0.0 .}, ничего, [], 0.0+0.0i, $0, '' :)",
  );
  expect(await printed("перем а, б : целN = ч(5); печать(а + б)", LOUD)).toBe("510");
  expectRefused("not-constant", "перем x : целN; конст к : целN = x");
  expectRefused("not-constant", "конст к : целN = 1 / 0");
  expectRefused("cannot-assign", "конст т : (: целN :) = (: 1 :); т # 0 = 2");
});

test("7. a star exports, импорт qualifies, and из declares a function of another language", async () => {
  const files = {
    "м.enot": `${SHAPES.replace("Ф", "Ф*")} конст к* : целN = 2 перем счёт* : целN; поле* : массив[к] R; ф* : Ф; тайна : целN
      фун шаг*(x : ссылочка целN) : целN { счёт += 1; x += 10; вернуть счёт } шапка фун г() : ничего { печать('never') }`,
    "п.prost": "twice over(x) = 2 * x;",
    "j.mjs": "export const shout = (s) => s.toUpperCase();",
    "а.enot": `импорт м из "./м.enot" фун twiceOver(x : целN64) : целN64 из "./п.prost" фун shout(s : строчка) : строчка из "./j.mjs"
      ${main(`перем а : массив[м.к] R; а[1] = 3; м.поле = а; м.счёт = 5; м.ф = м.Круг{. р <- 1 .}; перем ф : м.Ф = м.ф;
        разбор(ф) { м.Круг -> { вывод(ф.р) } Плита, м.точка, луч -> {} } печать(' ', м.шаг(м.счёт), м.поле, twiceOver(1 << 60), shout('да'))`)}`,
    "б.enot": `импорт м из "./м.enot" ${main("печать(м.тайна)")}`,
  };
  const [good, bad] = await Promise.all([cli(["run", "а.enot"], { files }), cli(["check", "б.enot"], { files })]);
  expect(good).toMatchObject({ out: "1.0 16[0.0, 3.0]2305843009213693952ДА\n", err: "" });
  expect(bad.err).toContain("`м` does not export `тайна`");
});

test("8. functions nest, must return, and keep their promise of purity", async () => {
  const nested = `фун счётчик(n : целN) : функция () : целN { фун ещё() : целN { n += 1; вернуть n } вернуть @ещё }`;
  const body = `перем а : функция () : целN = счётчик(1); б : функция () : целN = счётчик(10);
    фун нечёт(n : целN) : логик; перем шаги : целN = 100; фун чёт(n : целN) : логик { шаги += 1; вернуть n == 0 || нечёт(n - 1) }
    фун нечёт(n : целN) : логик { вернуть n != 0 && чёт(n - 1) } печать(а(), б(), а@(), чёт(4), шаги)`;
  expect(await printed(body, nested)).toBe("2113правда103");
  expectRefused("missing-return", "", "фун ф(b : логик) : целN { если (b) то { вернуть 1 } }");
  expectRefused("missing-return", "", "фун ф() : целN { бесконечно повторяй { выход } }");
  expect(
    codesOf("фун ф() : целN { пока (правда) {} } фун д() : целN { повторяй { вернуть 1 } покуда (неправда) }"),
  ).toEqual([]);
  const pure = (text) =>
    codesOf(
      `перем г : целN фун иная() : ничего {} чистая фун ф(p : @целN; а : массив[] целN; с : ссылочка целN) : ничего { ${text} }`,
    );
  for (const text of [
    "г = 1",
    "p@ = 1",
    "а[0] = 1",
    "с += 1",
    "увелич(г, 1)",
    "перем б : массив[] целN = а; б[0] = 1",
    "перем q : @целN = @г; q@ = 1",
    "для г = 1, 2 {}",
  ]) {
    expect(pure(text), text).toEqual(["impure-assignment"]);
  }
  for (const text of ["печать(1)", "иная()", "перем x : R = случайное()"])
    expect(pure(text), text).toEqual(["impure-call"]);
  expect(
    pure(
      "перем б, в, t : массив[] целN; q : @целN; x : целN; выдел(б, 2); в := а; t = б; б = в; в = t; б[0] = г; q = @x; q@ = 1; p = q",
    ),
  ).toEqual([]);
});

test("9. бол and мал change the width, wide reals warn, and R32 rounds", async () => {
  expect(
    await printed("печать((: ##N, ##беззнач, ##бол бол N, ##мал беззнач N, ##вещR, ##мал IC, мал мал N(200) :))"),
  ).toBe("(: 4, 4, 16, 2, 8, 8, -56 :)");
  expect(await printed("перем f : R32 = 0.1f; печать(R(f *. f), ' ', f *. f, ' ', f *. 0.1)")).toBe(
    "0.010000000707805157 0.010000001 0.010000000149011612",
  );
  expect(await run(main("перем x : бол R = 0.1; y : R80 = 0.2; печать(x +. y)"))).toMatchObject({
    out: "0.30000000000000004\n",
    diagnostics: [{ severity: "warning" }],
  });
  expectRefused("no-such-width", "перем x : бол бол бол N");
});

test("10. integers wrap and cut towards zero, and some operands are errors", async () => {
  expect(
    await printed(
      "перем m : целN = -2147483648; n : целN = 40; печать((: m / -1, m % -1, -m, m >> n, m << n, -7 / 2, -7 % 2, 3 ** n :))",
    ),
  ).toBe("(: -2147483648, 0, -2147483648, -1, 0, -3, -1, 689956897 :)");
  expect(await printed("вывод('до'); печать(1 / 0)")).toBe("до! `/` got a zero divisor");
  expect(await printed("печать(2 ** -1)")).toBe("! `**` needs a power that is not negative, but got -1");
  expect(await printed("печать(целN64(2) << -1)")).toBe("! a shift needs a count that is not negative, but got -1");
});

test("11. literals follow their place, and only widening is implicit", async () => {
  const body = `перем b : беззнач8 = 200; d : целN64 = 1 << 40; x : R = b; z : IC = x; a : целN8 = -128; s : целN16 = b; t : (: R, строчка :) = (: 1, 'а' :);
    печать((: b + 100, b + 300, 100 + b, d, z, a, s + b, ##5000000000, ##(1 + 10000000000000000000), t, беззнач8(-1), целN(-2.9), целN64(1e19), символ(66), Цвет(2), целN(зелёный) :))`;
  expect(await printed(body, COLOURS)).toBe(
    "(: 44, 500, 44, 1099511627776, 200.0+0.0i, -128, 400, 8, 16, (: 1.0, 'а' :), 255, -2, -8446744073709551616, 'B', синий, 1 :)",
  );
  for (const text of ["перем u : беззнач; u = i", "i = 1.0", "перем f : R32 = 1.5", "i = 'а'", "i = целN64(1)"])
    expectRefused("type-mismatch", `перем i : целN; ${text}`);
  expectRefused("does-not-fit", "перем b : беззнач8 = 256");
  expectRefused("unrelated-operands", "перем i : целN; u : беззнач; печать(i < u)");
  expect(await printed("печать(целN(0.0 /. 0.0))")).toBe("! `целN` needs a finite number, but got NAN");
  expect(await printed("печать(Цвет(3))", COLOURS)).toBe(
    "! `Ц` has no value number 3: its values are numbered from 0 to 2",
  );
  expect(await printed("печать(символ(0xD800))")).toBe("! no character has the code 55296");
});

test("12. reals and complex numbers take the signs with a point", async () => {
  expect(
    await printed(
      "перем z : IC = 1 +. 2.0i; x : R = 1 /. 4; печать((: z /. (3 -. 4.0i), -z, z == z, 7.5 %. -2, x **. 0.5, модуль(z *. z) :))",
    ),
  ).toBe("(: -0.2+0.4i, -1.0-2.0i, правда, 1.5, 0.5, 5.0 :)");
  expect((await run(main("перем x : R; x += 1"))).err).toContain("Write `x +.= 1`.");
  expect((await run(main("перем i : целN; печать(i /. 2)"))).err).toContain(
    "Write `i / 2`, or for a real result `R(i) /. 2`.",
  );
  expectRefused("bad-operand", "печать(1.0i < 2.0i)");
});

test("13. the truth table holds, and only some operators skip an operand", async () => {
  const row = "вывод(x !|| y ? 1 : 0, x !&& y ? 1 : 0, x !||. y ? 1 : 0, x !&&. y ? 1 : 0, x ^^ y ? 1 : 0, ' ')";
  expect(
    await printed(
      `для i = 0, 3 { перем x : логик = i > 1; y : логик16 = i % 2 == 1; ${row} } печать(12 ~| 10, 12 ~& 10)`,
    ),
  ).toBe("10100 00001 11111 10100 -34");
  const skipping =
    "печать(л(правда) !|| л(правда), л(неправда) && л(правда), л(неправда) &&. л(правда), л(правда) || л(правда) && л(неправда))";
  expect(await printed(skipping, LOUD)).toBe("10011правданеправданеправдаправда");
  expect(
    await printed(
      "перем а : массив[1] целN; i : целN = 5; вывод(i < 1 ?. а[i] : ч(2), i < 1 && а[i] == 0); вывод(i < 1 ? а[i] : 0)",
      LOUD,
    ),
  ).toBe("22неправда! the index 5 is out of range: the length is 1");
  expect(
    await printed("печать((: ~1 + 1, 1 << 2 + 1, 6 & 3 == 2, !1 == 2, -2 ** 2, 2 ** 3 ** 2, 1 | 2 ^ 3, 1<-1 :))"),
  ).toBe("(: -3, 8, правда, правда, 4, 512, 0, неправда :)");
});

test("14. ++ and -- assign nothing, and every binary operator has its оп= form", async () => {
  expect(
    await printed(
      "перем ц : Цвет = синий; b : беззнач8 = 255; печать((: --ц, ++<ц, --<красный, ++b, --'б', b, ц :)); печать(++ц)",
      COLOURS,
    ),
  ).toBe("(: зелёный, красный, синий, 0, 'а', 255, синий :)\n! `++` cannot go past `синий`, the last value of `Ц`");
  const updates = (name, signs, right) =>
    signs
      .split(" ")
      .map((sign) => `${name} ${sign}= ${right}; вывод(${name}, ' ')`)
      .join(";");
  expect(await printed(`перем i : целN = 7; ${updates("i", "+ - * / ** % | ^ << >> & ~| ~&", 3)}`)).toBe(
    "10 7 21 7 343 1 3 0 0 0 0 -4 -4",
  );
  expect(await printed(`перем x : R = 7; ${updates("x", "+. -. *. /. **. %.", 2)}`)).toBe("9.0 7.0 14.0 7.0 49.0 1.0");
  expect(
    await printed(`перем b : логик; ${updates("b", "|| ||. && &&. !&& !|| !||. !&&. ^^", "л(правда)")}`, LOUD),
  ).toBe("1правда 1правда 1правда 1правда 1неправда 1неправда 1неправда 1неправда 1правда");
  expect(
    await printed("перем а : массив[3] целN; x, y : целN; а[ч(1)] += ч(2); x = y = а[1] *= 4; печать(а, x, y)", LOUD),
  ).toBe("12[0, 8, 0]88");
  expectRefused("unused-value", "перем i : целN; ++i");
});

test("15. strings compare by code points, and tuples from the left", async () => {
  const body = `перем s : строчка = 'а😀б'; а : массив[4, 2] R; t : (: целN, строчка :) = (: 1, s :); nan : R = 0.0 /. 0.0;
    печать((: #s, s[2], s[1] + '' > $0xFFFF + '', s == 'а' + s[1] + 'б', #а, t # 1, t < (: 1, 'б' :), (: 0, 'я' :) >= t, (: nan, 1 :) <= (: nan, 2 :), t != t :))`;
  expect(await printed(body)).toBe("(: 3, 'б', правда, правда, 4, 'а😀б', правда, неправда, неправда, неправда :)");
  expectRefused("cannot-assign", "перем s : строчка; s[0] = 'а'");
  expectRefused("tuple-index", "перем i : целN; печать((: 1, 2 :) # i)");
});

test("16. anything has an address, and выдел and очистить make and drop values", async () => {
  const body = `перем x : целN; т : Т; а : массив[2, 2] целN; б : массив[2] логик; p : @целN; q : @Т = @т; pp : @@целN = @p; v : @ничего; д : массив[,] R; pb : @логик = @б[1];
    p = @x; p@ = 1; p = @q.n; pp@@ = 2; p = @@а; p@ = 3; v = p; pb@ = правда; т = Т{. n <- т.n + 5 .};
    печать((: x, q.n, а, б, v == @а[0, 0], p == @а[0, 1], @т.n == @q.n :));
    выдел(q); выдел(д, 2, 1); печать(q@, д); очистить(q); очистить(д); печать(q, д)`;
  expect(await printed(body, "тип Т = структ Т { n : целN }")).toBe(
    "(: 1, 7, [[3, 0], [0, 0]], [неправда, правда], правда, неправда, правда :)\nТ{. n <- 0 .}[[0.0], [0.0]]\nничего[]",
  );
  expectRefused("reference-outside-parameter", "перем с : ссылочка целN");
  expectRefused("cannot-assign", "", "фун ф(а : пост ссылочка массив[] R) : ничего { а[0] = 1 }");
  expectRefused("bad-operand", "перем p : @целN; p = p + p");
  expectRefused("bad-operand", "перем p : @ничего; печать(p@)");
});

test("17. fixed things are values, dynamic arrays are shared, and bad access is an error", async () => {
  const types =
    "тип Т = структ Т { а : массив[1] целN; д : массив[] целN } фун порча(т : Т) : ничего { т.а[0] = 9; т.д[0] += 1 }";
  expect(
    await printed(
      "перем x, y, z : Т; выдел(x.д, 1); y = x; z := x; x.а[0] = 1; порча(x); печать(x.а, y.а, x.д, y.д, z.д)",
      types,
    ),
  ).toBe("[1][0][1][1][0]");
  expect(await printed("перем а : массив[2] строчка; i : целN64 = -1; а[i] = ''")).toBe(
    "! the index -1 is out of range: the length is 2",
  );
  expect(await printed("перем ф : функция () : ничего; ф()")).toBe(
    "! this pointer is `ничего`, so it cannot be followed",
  );
  expect(await printed("перем д : массив[] R; выдел(д, -1)")).toMatch(/^! `выдел` needs a length that is not negative/);
  expect(await printed("перем д : массив[,] строчка; выдел(д, 100000, 100000)")).toMatch(/too large to hold$/);
});

test("18. ## gives declared sizes, and ### that of a dynamic array's elements", async () => {
  const body =
    "перем д : массив[,] целN16; выдел(д, 3, 5); печать((: ##логик, ##логик64, ##символ, ##Особая, ##@Ф, ##строчка, ##д, ##Ф, ##(: целN8, IC :), ##массив[3] Круг, ##ничего, ###д, д # 1, д # 2, д # -1 :))";
  expect(await printed(body, SHAPES)).toBe("(: 1, 8, 4, 4, 8, 8, 8, 12, 17, 24, 0, 30, 5, 0, 0 :)");
});

test("19. a structure's value may leave fields out, and a component converts to the whole", async () => {
  expect(
    await printed(
      "перем п : Плита = Плита{. б <- ч(1), а <- ч(2) .}; ф : Ф = п; п.а = 7; печать(ф, Круг{..}, ф == Плита{. а <- 2, б <- 1 .}, ф == луч)",
      SHAPES + LOUD,
    ),
  ).toBe("12Плита{. а <- 2, б <- 1 .}Круг{. р <- 0.0 .}правданеправда");
  expectRefused("field-outside-match", "перем ф : Ф; печать(ф.р)", SHAPES);
  expectRefused("type-mismatch", "перем ф : Ф; к : Круг = ф", SHAPES);
});

test("20. разбор narrows a variable, and must cover every component", async () => {
  const show = `${SHAPES} фун имя(ф : Ф) : строчка { разбор(ф) { Круг{..} -> { ф.р *.= 2; вернуть текст(ф.р) } луч -> { вернуть текст(--ф) } Особая, Плита -> { вернуть '?' } } }`;
  expect(
    await printed(
      "перем ф : Ф = Круг{. р <- 1 .}; печать(имя(ф), имя(ф), имя(луч), имя(точка), имя(Плита{. .}))",
      show,
    ),
  ).toBe("2.02.0точка??");
  const body = "перем p : @Ф; выдел(p); разбор(p@) { Круг -> { p.р = 3; вывод(p@.р); p@ = луч; вывод(p.р) } иначе {} }";
  expect(await printed(body, SHAPES)).toBe("3.0! this branch is for `Круг`, but the value has become `Особая`");
  expectRefused("cannot-assign", "перем ф : Ф; разбор(ф) { Круг -> { ф = луч } иначе { ф = луч } }", SHAPES);
  expectRefused("missing-components", "перем ф : Ф; разбор(ф) { Круг, Плита, точка -> {} }", SHAPES);
});

test("21. loops have names, and для reaches its last value", async () => {
  expect(
    await printed(
      "а: для i = 1, 3 { для j = 1, 3 { если (j > i) то { выход } если (i == 3) то { выход из а } вывод(i, j, ' ') } }",
    ),
  ).toBe("11 21 22");
  expect(
    await printed(
      "для i = 2147483646, 2147483647 { вывод(i % 10) } для u = беззнач64(1), 0, -1 { вывод(u) } для c = 'а', 'д', 2 { вывод(c) } для ц = синий, красный, -2 { вывод(ц) }",
      COLOURS,
    ),
  ).toBe("6710авдсинийкрасный");
  expect(
    await printed(
      "перем i, n : целN; n = 2; для i = ч(1), n, ч(1) { n += 1; вывод(i) } вывод(i); для i = 5, 5, n - n { вывод(i) } для i = 9, 1 {} вывод(i)",
      LOUD,
    ),
  ).toBe("1112359");
  expectRefused("cannot-assign", "для i = 1, 2 { i = 0 }");
  expectRefused("unknown-name", "для i = 1, 2 {} печать(i)");
  expectRefused("repeated-label", "выбор(1) из { 1..5 : {} 0, 5 : {} }");
});

test("22. recursion is limited by memory, also through pointers and with references", async () => {
  const deep =
    "перем ф : функция (n : целN; с : ссылочка R) : ничего фун вниз(n : целN; с : ссылочка R) : ничего { перем своё : R = 1; если (n > 0) то { ф(n - 1, своё) } с +.= своё }";
  expect((await run(main("перем x : R; ф = @вниз; ф(200000, x); печать(x)", deep))).out).toBe("200001.0\n");
});

test("the library", async () => {
  const numbers =
    "печать((: модуль(-3), модуль(целN64(-3)), модуль(x), пол(x), потолок(x /. 10), округлить(x), корень(9), экспонента(0), логарифм(1), синус(0), косинус(0), тангенс(0), арктангенс(0), вещ_часть(x +. 1.0i), мним_часть(x) :))";
  expect(await printed(`перем x : R = -2.5; ${numbers}`)).toBe(
    "(: 3, 3, 2.5, -3.0, 0.0, -3.0, 3.0, 1.0, 0.0, 0.0, 1.0, 0.0, 0.0, -2.5, 0.0 :)",
  );
  const rest =
    "перем ц : Цвет; c : символ = 'а'; b : беззнач8; увелич(ц, 2); увелич(c, 1); увелич(b, -1); печать(ц, c, b, подстрока('а😀бв', 1, 2), #текст(1.5, 'ы'), случайное() < 1, сейчас() > 0); печать(подстрока('аб', 1, 2))";
  expect(await printed(rest, COLOURS)).toBe(
    "синийб255😀б4правдаправда\n! `подстрока` cannot take 2 characters from index 1: the length is 2",
  );
});

test("input is read by words and by lines", async () => {
  const body = `перем n : целN64; x : R; z : IC; b : логик; ц : Цвет; а : массив[1] символ; s, t : строчка;
    ввод(n); ввод(x); ввод(z); ввод(b); ввод(ц); ввод(а[0]); ввод_строки(s); ввод_строки(t); печать((: n, x, z, b, ц, а, s, t, ввод(n), ввод_строки(s), n :))`;
  const input = [" -9007199254740993\t2", "", "1-2.5e1i правда синий 😀 и всё", "ещё"];
  expect((await run(main(body, COLOURS), { input })).out).toBe(
    "(: -9007199254740993, 2.0, 1.0-25.0i, правда, синий, ['😀'], ' и всё', 'ещё', неправда, неправда, -9007199254740993 :)\n",
  );
  expect((await run(main("перем b : беззнач8; ввод(b)"), { input: ["256"] })).err).toContain(
    "`ввод` needs `беззнач8`, but the input has '256'",
  );
});
