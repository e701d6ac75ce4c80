import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { encode } from "../../support/encodings.js";
import { cli, folder, listFiles, readFile } from "../../support/index.js";

test("formats a folder, by imported rules, and leaves a file with a syntax error alone", async () => {
  const files = {
    "rules.prost": "<блок> ::+ TWICE <команда> DONE ==> (f() = (<команда>); f(); missing)\n",
    "a.prost": 'IMPORT "./rules.prost";TWICE a;b DONE;',
    "broken.prost": "f( ;",
    "notes.md": "x=1",
  };
  const cwd = folder(files);
  expect(await cli(["format", "--check", "a.prost", "rules.prost"], { cwd })).toMatchObject({
    out: "a.prost\n",
    status: 1,
  });
  expect(readFile(cwd, "a.prost")).toBe(files["a.prost"]);
  const { err, status } = await cli(["format", "."], { cwd });
  expect([err.split(" ")[0], status]).toEqual(["broken.prost:1:4:", 1]);
  expect(Object.fromEntries(listFiles(cwd).map((name) => [name, readFile(cwd, name)]))).toEqual({
    ...files,
    "a.prost": 'IMPORT "./rules.prost";\nTWICE\n  a;\n  b\nDONE;\n',
  });
});

test("keeps a file's encoding, mark, line ends, permissions and links", async () => {
  const variants = (code) => {
    const text = `Проза\r\n~~~ ПРОСТЕЦ\r\n${code}\r\n~~~\r\n`;
    return {
      ...Object.fromEntries(["windows-1251", "koi8-r", "ibm866"].map((name) => [`${name}.md`, encode(text, name)])),
      "marked.md": Buffer.from(`\uFEFF${text}`),
      "little.md": Buffer.from(text, "utf16le"),
      "big.md": Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
    };
  };
  const cwd = folder({ ...variants('ё="ж";б=1;'), "real.txt": "~~~ ПРОСТЕЦ\na=1;\n~~~\n" });
  chmodSync(join(cwd, "real.txt"), 0o775);
  symlinkSync("real.txt", join(cwd, "link.prost"));
  expect(await cli(["format", "."], { cwd })).toMatchObject({ out: "", err: "", status: 0 });
  for (const [name, bytes] of Object.entries(variants('ё = "ж";\r\nб = 1;')))
    expect(readFileSync(join(cwd, name)), name).toEqual(Buffer.from(bytes));
  expect(readFile(cwd, "real.txt")).toContain("a = 1;");
  expect([lstatSync(join(cwd, "link.prost")).isSymbolicLink(), statSync(join(cwd, "real.txt")).mode & 0o777]).toEqual([
    true,
    0o775,
  ]);
});

test.each([
  [[], "a=1;", { out: "a = 1;\n", status: 0 }],
  [["-", "--check"], "a = 1;\n", { out: "", status: 0 }],
  [["--stdin-path", "b.prost"], "a=;", { out: "", err: expect.stringMatching(/^b.prost:1:3: error/), status: 1 }],
])("standard input, with %j", async (args, stdin, expected) => {
  expect(await cli(["format", ...args], { stdin })).toMatchObject(expected);
});
