// Fields in the editor: they are known by their keys, and never taken for variables.
import { expect, test } from "vitest";
import { edit } from "./editor.js";

const LIB = 'point() = {\n  ! From the left edge.\n  left side = 1,\n  "Top" = 2};';
const withLib = (main) => ({ "lib.prost": LIB, "main.prost": `IMPORT "./lib.prost";\n${main}` });

async function labels(main, params) {
  const { items } = await (await edit(withLib(main))).ask("completion", params);
  return items.map(({ label }) => label);
}

test.each([
  "r = {own = 1}; r.‸",
  "r = {own = 1}; print(r.le‸);",
  "r = {own = 1}; r\n  .‸",
  "r = {own = 1, ‸",
  "f(r) = r.‸\ng() = {own = 1};",
])("%j offers the fields in sight, and nothing else", async (main) => {
  expect((await labels(main)).filter((label) => label !== "g")).toEqual(["own", "left side", '"Top"']);
});

test("a field of several words is completed after its space", async () => {
  expect(await labels("point().left ‸")).toEqual(["left side"]);
});

test("the dot of a tail or of a real opens no menu", async () => {
  const typed = { context: { triggerKind: 2, triggerCharacter: "." } };
  expect(await labels("f(s) = .‸", typed)).toEqual([]);
  expect(await labels("x = 1.‸", typed)).toEqual([]);
  expect(await labels("f(s) = .‸")).toContain("s");
});

test("hover gives the key and the comment, and definition the record", async () => {
  const editor = await edit(withLib("left side = 0; point().left s‸ide;"));
  expect((await editor.ask("hover")).contents.value).toMatch(/From the left edge\.[^]*"leftSide"/);
  expect((await editor.ask("definition")).map((each) => editor.show(each)).join()).toMatch(/lib.prost:3: *⟦left side⟧/);
});

test("references keep fields and variables apart", async () => {
  const found = async (text) => {
    const editor = await edit(text);
    const places = await editor.ask("references", { context: { includeDeclaration: true } });
    return places.map(({ range }) => range.start.character);
  };
  expect(await found('x = 1; r = {x = x}; r.‸x; r."x";')).toEqual([12, 22, 27]);
  expect(await found('‸x = 1; r = {x = x}; r.x; r."x";')).toEqual([0, 16]);
});

test("a rename leaves fields alone, also in a file with errors", async () => {
  const renamed = async (text) => (await (await edit(text)).renamed("y"))["main.prost"];
  expect(await renamed("[‸x] = [1]; r = {x = x}; r.x := x;")).toBe("[y] = [1]; r = {x = y}; r.x := y;");
  expect(await renamed("‸x = 1; f(r) = * r.x;")).toBe("y = 1; f(r) = * r.x;");
});

test("a rename never changes a key", async () => {
  await expect((await edit("x = 1; {‸x = x};")).renamed("y")).rejects.toThrow("is a field");
  const rule = "<блок> ::+ PACK <имя> END ==> ({<имя> = <имя>})\n";
  await expect((await edit(`${rule}‸x = 1; PACK x END;`)).renamed("y")).rejects.toThrow("key would change");
});

test("a field is coloured as a property, whatever else has its name", async () => {
  const tokens = await (await edit("‸r = {print = 1}; r.print; r.pi(); * r.length")).tokens();
  expect(tokens.filter((token) => /^[a-z]{2}/.test(token))).toEqual([
    "print property",
    "print property",
    "pi function",
    "length property",
  ]);
});
