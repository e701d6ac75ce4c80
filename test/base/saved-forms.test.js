// However an editor saves a program, its output, its errors' places and its mapped lines are those of the clean file.
import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { compile, decodeSource } from "../../src/index.ts";
import { encode } from "../support/encodings.js";
import { run } from "../support/run.js";

const CODE = `! Ёлки в ряд
мой счёт(й) = (й < 1 -> 0; 2 + мой счёт(й - 1));
print(мой счёт(3), " ж");
  print(1 + @[]);
`;
const LITERATE = `Ёлки\n\n~~~ ПРОСТЕЦ\n${CODE.replace("print", "~~~\nПроза.\n~~~ ПРОСТЕЦ 1\nprint")}~~~\n`;

async function behaviour(path, bytes) {
  const { source, fault } = decodeSource(path, bytes);
  expect(fault).toBeUndefined();
  const { out, err } = await run(source.text, { path });
  const mappings = decodedMappings(new TraceMap(compile(source.text, { path }).map));
  return {
    out,
    place: /:\d+:\d+: error/.exec(err)[0],
    lines: mappings.map((line) => line.map((segment) => segment[2])),
  };
}

const as =
  (encoding, change = (text) => text) =>
  (text) =>
    encode(change(text), encoding);
const marked = (text) => `\uFEFF${text}`;

const FORMS = Object.entries({
  "UTF-8 with a mark": as("utf-8", marked),
  "UTF-16LE with a mark and CRLF": as("utf-16le", (text) => marked(text).replaceAll("\n", "\r\n")),
  "UTF-16BE with no mark": as("utf-16be"),
  CR: as("utf-8", (text) => text.replaceAll("\n", "\r")),
  "no final newline": as("utf-8", (text) => text.trimEnd()),
  "blanks at the ends of lines": as("utf-8", (text) => text.replaceAll("\n", " \t\n")),
  "no-break spaces": as("utf-8", (text) => text.replace(/ (?=[-+<=@ ]|ПРОСТЕЦ)/g, "\u00a0")),
  "decomposed letters": as("utf-8", (text) => text.normalize("NFD")),
  "one name decomposed": as("utf-8", (text) => text.replace("мой счёт", (name) => name.normalize("NFD"))),
  "a first line for the shell": as("utf-8", (text) => text.replace(/.*/, "#!/usr/bin/env prostets")),
});
const CODE_PAGES = ["windows-1251", "koi8-r", "ibm866"].map((page) => [page, as(page)]);

describe.each([
  ["a.prost", CODE, ":4:13: error", FORMS],
  ["a.md", LITERATE, ":10:13: error", [...FORMS, ...CODE_PAGES]],
])("%s", (path, text, place, forms) => {
  test.each(forms)("%s", async (_name, save) => {
    const clean = await behaviour(path, Buffer.from(text));
    expect(clean).toMatchObject({ out: "6 ж\n", place });
    expect(await behaviour(path.toUpperCase(), save(text))).toEqual(clean);
  });
});
