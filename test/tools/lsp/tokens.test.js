import { expect, test } from "vitest";
import { edit } from "./editor.js";

const tokens = async (files) => (await edit(files)).tokens();

test("each token has its class", async () => {
  const text = "‸! 😀 note\r\nарка 2(x) = (k = 'a'; IF x THEN печать(\"😀\", k, pi) ELSE 16'FF ENDI);";
  expect(await tokens(text)).toEqual([
    "! 😀 note comment",
    "арка 2 function declaration",
    "x parameter declaration",
    "= operator",
    "k variable declaration",
    "= operator",
    "'a' string",
    "IF keyword",
    "x parameter",
    "THEN keyword",
    "печать function defaultLibrary",
    '"😀" string',
    "k variable",
    "pi variable defaultLibrary",
    "ELSE keyword",
    "16'FF number",
    "ENDI keyword",
  ]);
});

test("a metaname is one only inside a rule", async () => {
  expect(await tokens("‸<эф> ::+ X ==> 1")).toContain("<эф> typeParameter");
  expect(await tokens("‸f(a, имя) = a <имя> a;")).toContain("имя parameter");
});

test("an imported function is a function, called or not", async () => {
  const files = { "lib.prost": "f() = 1; v = 2;", "main.prost": '‸IMPORT "./lib.prost"; [f, v];' };
  expect((await tokens(files)).slice(2)).toEqual(["f function", "v variable"]);
});

test("colour goes on after a syntax error", async () => {
  expect((await tokens('‸( * print, g(y), "open')).slice(1)).toEqual([
    "print function defaultLibrary",
    "g function",
    "y variable",
    '"open string',
  ]);
});

test("a continued token is cut at line ends, and leaves comments and prose alone", async () => {
  const text = '‸print\n~~~ ПРОСТЕЦ\nline\\! why\ncount = "a~\n~~~\nprose\n~~~ ПРОСТЕЦ\nb";\n~~~\n';
  expect(await tokens({ "a.md": text })).toEqual([
    "line\\ variable declaration",
    "! why comment",
    "count variable declaration",
    "= operator",
    '"a~ string',
    'b" string',
  ]);
});
