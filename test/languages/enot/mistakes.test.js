// Each message has a smallest program that draws it, and nothing else.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../support/index.js";
import { expectSoundWording } from "../prostets/support.js";
import { codesOf, diagnosticsOf, main } from "./support.js";

const UNION = "тип В = структ А { x : R } .|. структ Б { } перем в : В";

const SAMPLES = {
  "stray-character": main("печать(1 \\ 2)"),
  "foreign-comment": main("// так\n"),
  "unclosed-comment": "(* (* *)",
  "unclosed-string": main("печать('а)"),
  "character-code": main("печать($0xD800)"),
  "malformed-number": main("печать(1f)"),
  "number-too-large": main("печать(1e999)"),
  unexpected: main("если (правда) { печать(1) } иначе { печать(2) }"),
  "postfix-step": main("перем i : целN; i++"),
  "foreign-spelling": main("если (1 < 2 и 2 < 3) то {}"),
  "array-literal": main("перем а : массив[2] целN = [1, 2]; печать(а)"),
  "keyword-as-name": "перем тип : целN",
  "missing-semicolon": main("печать(1)\nпечать(2)"),
  "unclosed-block": "фун ф() : целN { если (правда) то {",
  "statement-at-top-level": "печать(1)",
  "nested-too-deeply": main(`печать(${"(".repeat(1001)}1${")".repeat(1001)})`),
  "unknown-name": main("пичать(1); пичать(2)"),
  "declared-later": `${main("ф()")} фун ф() : ничего {}`,
  "declared-twice": main("перем x : R; x : целN; x = 'а'"),
  "wrong-kind-of-name": main("перем x : пи"),
  "only-at-top-level": main("перем x* : R"),
  "header-without-body": "фун ф() : R;",
  "header-mismatch": "фун ф() : R; фун ф() : целN { вернуть 1 }",
  "not-exported": 'фун нет() : R из "./a.mjs"',
  "no-imports": 'импорт м из "./м.enot" перем x : м.Т',
  "import-of-other-language": 'импорт м из "./a.mjs"',
  "foreign-reference": 'фун есть(x : ссылочка R) : R из "./a.mjs"',
  "reference-outside-parameter": "перем x : ссылочка R",
  "void-value": "перем x : массив[2] ничего",
  "type-holds-itself": "тип Т = структ С { т : Т }",
  "type-too-large": "перем x : массив[100000, 100000] R",
  "no-such-width": "перем x : мал мал R",
  "array-length": "перем n : целN; x : массив[n] R",
  "wide-precision": "перем x, y : R80; z : IC128",
  "type-mismatch": main("перем x : целN = 1.5"),
  "does-not-fit": main("перем x : целN8 = 128"),
  "no-value": main("печать(печать())"),
  "bad-operand": main("печать(правда & правда)"),
  "not-numbers": main("печать('7' - '0')"),
  "unrelated-operands": main("печать('аб' + 1)"),
  "wrong-sign": main("печать(1 +. 2)"),
  "unknown-field": main("печать(А{..}.y)", UNION),
  "field-outside-match": main("печать(в.x)", UNION),
  "tuple-index": main("печать((: 1 :) # 1)"),
  "no-address": main("печать(@1)"),
  "not-called": main("печать(главная)"),
  "not-callable": main("пи()"),
  "argument-count": main("главная(1)"),
  "reference-mismatch": main("перем x : целN; ф(x)", "фун ф(x : ссылочка R) : ничего {}"),
  "structure-called": main("в = А(1.0)", UNION),
  "not-structure": main("в = В{. x <- 1 .}", UNION),
  "cannot-assign": main("пи = 3"),
  "unused-value": main("перем x : R; x == 1"),
  "not-constant": "конст к : R = случайное()",
  "not-ordinal": main("для x = 0.5, 2 { печать(x + 1) }"),
  "empty-range": main("выбор(1) из { 2..1 : {} }"),
  "repeated-label": main("разбор(в) { А, Б, А -> {} }", UNION),
  "not-algebraic": main("разбор(@в) { А -> {} }", UNION),
  "unknown-label": main("разбор(в) { Г -> { печать(в.x) } }", UNION),
  "missing-components": main("разбор(в) { А -> {} }", UNION),
  "exit-outside-loop": main("пока (правда) { выход из круга }"),
  "return-with-value": main("вернуть 1"),
  "return-without-value": "фун ф() : R { вернуть }",
  "missing-return": "фун ф() : R { }",
  "impure-assignment": "чистая фун ф(p : @R) : ничего { p@ = 1 }",
  "impure-call": "чистая фун ф() : ничего { печать() }",
  "second-main": main("", "шапка фун г() : ничего {}"),
  "bad-main": "шапка фун г() : R { вернуть 1 }",
  "too-many-parameters": `тип Ф = функция (${Array.from({ length: 30_001 }, (_, index) => `x${index}`)} : R) : R`,
};

/** Its sample would take seconds. */
const UNSAMPLED = ["too-many-tokens"];

test("each message has a sample", async () => {
  const home = join(root, "src/languages/enot");
  const paths = readdirSync(home, { recursive: true }).filter((name) => /messages.*\.ts$/.test(name));
  const files = await Promise.all(paths.map((name) => import(join(home, name))));
  const codes = files.flatMap(Object.values).flatMap((entry) => (typeof entry === "function" && entry.code) || []);
  expect([...Object.keys(SAMPLES), ...UNSAMPLED].map((code) => `enot-${code}`).sort()).toEqual(codes.sort());
});

test.each(Object.keys(SAMPLES))("%s comes alone, in both languages", (code) => {
  const resolveImport =
    code === "no-imports" ? undefined : (specifier) => ({ language: "javascript", specifier, exports: ["есть"] });
  const diagnostics = diagnosticsOf(SAMPLES[code], { resolveImport });
  expect(diagnostics.map((each) => each.code)).toEqual([`enot-${code}`]);
  expectSoundWording(diagnostics[0]);
});

test.each([
  ["перем i : целN = x", "`целN`, but this is `R`", "целN(x)"],
  ["перем f : R32 = 1.5", "`R32`, but this is `R`", "1.5f"],
  ["x = p", "`R`, but this is `@R`", "p@"],
  ["p = x", "`@R`, but this is `R`", "@x"],
  ["если (x = 1) то {}", "`логик`, but this is `R`", "x == 1"],
  ["пока (p) {}", "`логик`, but this is `@R`", "p != ничего"],
  ["перем s : строчка = x", "`строчка`, but this is `R`", "текст(x)"],
  ["перем b : целN8; b += n", "`целN8`, but this is `целN`", "целN8(n)"],
  ["перем u : беззнач; печать(n < u)", "`целN` and `беззнач`", "целN64(n)"],
  ["перем c : символ; c -= n + 1", "`символ` and `целN`", "c = символ(целN(c) - (n + 1))"],
  ["перем c : символ; n = c - '0'", "`символ` and `символ`", "целN(c) - целN('0')"],
  ["печать(x * n)", "`R` and `целN`", "x *. n"],
])("%s names both types and shows the fix", (body, types, fix) => {
  const [{ message, hint }] = diagnosticsOf(main(body, "перем x : R; p : @R; n : целN"));
  expect(message.en).toContain(types);
  for (const language of ["en", "ru"]) expect(hint[language]).toContain(`\`${fix}\``);
});

test.each([
  [main("перем а : массив[2] целN; а[1]--"), "а[1] -= 1"],
  [main("печать(1 <> 2)"), "!="],
  [main("печать(истина)"), "правда"],
  [main("var x : целN; x = 1"), "перем"],
  [main("if (правда) { печать(1) }"), "если"],
  [main("перем x : int; x = 1"), "целN"],
  ["фун ф() : целN { return 1 }", "вернуть"],
  [`func ф(a : R; b : R) : R { вернуть a } ${main("ф(1, 2)")}`, "фун"],
])("a habit of another language draws one error, with Енот's spelling: %s", (source, own) => {
  expect(diagnosticsOf(source).map(({ hint }) => hint?.ru)).toEqual([expect.stringContaining(`\`${own}\``)]);
});

test("words of other languages are names like any other", () => {
  const body = "перем и, return : целN; if(и); return = и; для или = и, 2 {} и = 1; если (правда) то {} и += 1";
  expect(codesOf(main(body, "фун if(n : целN) : ничего {}"))).toEqual([]);
});

test("several mistakes are found in one run, and none brings others", () => {
  const source = `
    перем а : Нет; б : массив[3 целN; в : целN
    фун сломана(x : целN, y : R) : целN { вернуть x + y }
    фун ф(n : целN) : целN {
      а = а + б[0] * сломана(1, 2);
      пока n > 0 { n -= 1 }
      в = 1.5;
      печать(в +);
      вернуть n n
    }
    фун д() : R { вернуть 'аб' }`;
  expect(codesOf(source)).toEqual([
    "unknown-name",
    "unexpected",
    "unexpected",
    "unexpected",
    "type-mismatch",
    "unexpected",
    "unexpected",
    "type-mismatch",
  ]);
  expect(codesOf(main("x = 1;".repeat(5) + "пи = 1;".repeat(200))).slice(99)).toEqual([
    "cannot-assign",
    "too-many-errors",
  ]);
});
