import { describe, expect, test } from "vitest";
import { decodeSource, encodingNamed, MAX_SOURCE_BYTES } from "../../src/base/decode.ts";
import { encode } from "../support/encodings.js";

const PLAIN = 'имя = "ёж";\nprint(имя);\n';
const LITERATE = `Описание.\n~~~ ПРОСТЕЦ\n${PLAIN}~~~\n`;

function decoded(bytes, options) {
  const { source, fault } = decodeSource("x.prost", Buffer.from(bytes), options);
  if (!fault) return source.text;
  const { line, column } = source.position(fault.span.start);
  return `${fault.code} at ${line}:${column}`;
}

describe.each(["utf-8", "utf-16le", "utf-16be"])("%s", (encoding) => {
  test.each([PLAIN, LITERATE, "1;", "x = 1;", `! ${"漢字😀".repeat(20)}\nprint(1);`])("is read unaided: %j", (text) => {
    expect(decoded(encode(text, encoding))).toBe(text);
    expect(decoded(encode(`\uFEFF${text}`, encoding))).toBe(text);
  });

  test("with a mark ignores the option", () => {
    expect(decoded(encode(`\uFEFF${PLAIN}`, encoding), { encoding: "koi8-r" })).toBe(PLAIN);
  });
});

describe.each(["windows-1251", "koi8-r", "ibm866"])("%s", (encoding) => {
  test("is recognised by the fence, even a faulty one", () => {
    for (const text of [LITERATE, LITERATE.replace("~~~ ПРОСТЕЦ", "  ```простец")]) {
      expect(decoded(encode(text, encoding))).toBe(text);
    }
  });

  test("is never guessed without a fence", () => {
    expect(decoded(encode(`x = 1;\r\n  ${PLAIN}`, encoding))).toMatch(/^unknown-encoding at 2:[34]$/);
    expect(decoded(encode(PLAIN, encoding), { encoding })).toBe(PLAIN);
    expect(decoded(encode(PLAIN, encoding), { fallback: encoding })).toBe(PLAIN);
  });

  test("as a fallback leaves UTF-8 alone", () => {
    expect(decoded(PLAIN, { fallback: encoding })).toBe(PLAIN);
  });
});

test("the option settles bytes that are valid both ways", () => {
  expect(decoded(encode('"её"', "koi8-r"), { encoding: "koi8-r" })).toBe('"её"');
});

test("damage is placed, and never replaced", () => {
  expect(decoded([...Buffer.from("~~~ ПРОСТЕЦ\nя\uFFFD"), 0xff, 10])).toBe("invalid-bytes at 2:3");
  expect(decoded(encode("\uFEFFx = 1;", "utf-16le").subarray(0, -1))).toBe("invalid-bytes at 1:6");
});

test("an empty file, and a NUL in a literal, are text", () => {
  expect(decoded("")).toBe("");
  expect(decoded('print("a\0b");')).toBe('print("a\0b");');
});

test("what is not text is refused", () => {
  expect(decoded([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13])).toBe("binary-file at 1:1");
  expect(decoded(Buffer.alloc(1000))).toBe("binary-file at 1:1");
  expect(decoded(Buffer.from(Uint32Array.from("x = 1;", (c) => c.charCodeAt(0)).buffer))).toBe("utf-32-file at 1:1");
  expect(decoded(Buffer.alloc(MAX_SOURCE_BYTES + 1, " "))).toBe("file-too-large at 1:1");
});

test("encodings go by their everyday names", () => {
  const names = ["CP1251", "win-1251", "1251", "KOI8R", "cp-866", "UTF_16BE", "utf8", "klingon"];
  expect(names.map(encodingNamed).join(" ")).toBe(
    "windows-1251 windows-1251 windows-1251 koi8-r ibm866 utf-16be utf-8 ",
  );
});
