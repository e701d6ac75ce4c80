/** Which text of a file is code. Encodings are in test/base. */
import { describe, expect, test } from "vitest";
import { analysed, failsAt, prints, refuses, words } from "./support.js";

const block = (code, opening = "~~~ ПРОСТЕЦ") => `${opening}\n${code}\n~~~\n`;
const md = { path: "test.md" };

describe("literate files", () => {
  prints([
    ["prose is not code", `It's "prose" (\n${block("print(1);")}print(2);\n`, "1"],
    ["blocks are joined in order, even inside a formula", `${block("print(2 *")}Text.\n${block("21);")}`, "42"],
    ["a string continues into the next block", `${block('print("a~')}Text.\n${block('b");')}`, "ab"],
    ["a splice continues a name into the next block", `${block("a b = 1; print(a\\")}Text.\n${block("b);")}`, "1"],
    ["a comment ends with its block's last line", `${block("print(1 ! one")}${block(");")}`, "1"],
    ["a block may be empty", `~~~ ПРОСТЕЦ\n~~~\n${block("print(1);")}`, "1", md],
    ["a file of empty blocks is an empty program", "~~~ ПРОСТЕЦ\n~~~\n", "", md],
    ["the closing fence needs no line end", "~~~ПРОСТЕЦ\nprint(1);\n~~~", "1"],
    ["fences may end in blanks", "~~~\tПРОСТЕЦ\t1 \t\nprint(1);\n~~~ \t\n", "1"],
    [
      "versions 1 and 1.N are read",
      ["1", "1.0", "1.07"].map((v) => block("write(1);", `~~~ПРОСТЕЦ${v}`)).join(""),
      "111",
    ],
    ["a byte-order mark may come before the fence", `\uFEFF${block("print(1);")}`, "1"],
    ["tildes after an indent are operators", block("print(\n ~~~'1);"), "'0"],
    ["other languages' blocks of backticks are prose", `\`\`\`js\nno();\n\`\`\`\n${block("print(1);")}`, "1", md],
    [
      "a near fence beside real code is prose, with a note",
      `${block("print(1);")}  ~~~ ПРОСТЕЦ\n  print(2);\n  ~~~\n`,
      "1",
      { says: ["4:1 ignored-fence"] },
    ],
    ["CR alone ends a fence", "Text.\r~~~ ПРОСТЕЦ\rprint(1);\r~~~\r", "1"],
  ]);

  refuses([
    ...["2", "0", "2.1", "10", "01"].map((v) => [
      `version ${v}`,
      block("1;", `~~~ ПРОСТЕЦ ${v}`),
      "1:1 unsupported-version",
    ]),
    ...["~~~ ПРОСТЕЦ 1.", "~~~ ПРОСТЕЦ 1.2.3", "~~~ ПРОСТЕЦ x", "~~~~ ПРОСТЕЦ", "~~~ c"].map((opening) => [
      `the opening ${opening}`,
      block("1;", opening),
      "1:1 malformed-fence",
    ]),
    ["text after a closing fence", "~~~ ПРОСТЕЦ\n1;\n~~~ ! end\n", "3:1 malformed-fence"],
    ["four tildes close nothing", "~~~ ПРОСТЕЦ\n1;\n~~~~\n", "3:1 malformed-fence"],
    ["a block inside a block", `~~~ ПРОСТЕЦ\n${block("1;")}`, "2:1 fence-inside-block"],
    ["a closing fence with no block", `${block("1;")}~~~\n`, "4:1 stray-closing-fence"],
    ["an unclosed block", `${block("1;")}~~~ ПРОСТЕЦ\n2;\n`, "4:1 unclosed-fence"],
    ["three tildes that start a line of plain code", "x =\n~~~'1;", "2:1 malformed-fence"],
    [
      "a block's end does not join the words of a name",
      `${block("(a, b) = (1, 2); a")}${block("b;")}`,
      "2:19 missing-semicolon",
    ],
    ...["a.md", "a.txt", "A.MD"].map((path) => [`${path} with no block`, "print(1);", "1:1 no-code-block", { path }]),
    ["an empty .md file", "", "1:1 no-code-block", md],
  ]);

  test.each([
    ["  ~~~ ПРОСТЕЦ\n1;\n  ~~~\n", "indented"],
    ["```ПРОСТЕЦ\n1;\n```\n", "backticks"],
    [block("1;", "~~~ простец"), "lower case"],
    [block("1;", "~~~ ПPOCTEЦ"), "Latin letters"],
    [block("1;", "~~ ПРОСТЕЦ"), "three tildes"],
  ])("%j gives no empty program, and the message names the cause", (text, cause) => {
    const { program, diagnostics } = analysed(text, md);
    expect(program).toBeUndefined();
    expect(diagnostics.map((diagnostic) => words(diagnostic))).toEqual([expect.stringContaining(cause)]);
  });
});

describe("plain files", () => {
  prints([
    ["an empty file is a program", "", ""],
    ["a comment alone, with no line end, is a program", "! nothing", ""],
    ["a first line with #! is skipped", "#!/usr/bin/env prostets\nprint(1);", "1"],
    ["also after a byte-order mark, and before CR", "\uFEFF#!x\rprint(1);", "1"],
    ["any other extension is plain code", "print(1);", "1", { path: "notes.md.bak" }],
    ["tildes inside a line are no fence", 'print(~~~\'0, "~~~~");', "'1~~"],
  ]);
  refuses([["#! on a later line", "1;\n#!x", "2:1 foreign-comment"]]);
});

describe("white space and splices", () => {
  prints([
    ["a no-break space separates tokens", "print(1\u00a0+\u00a02);", "3"],
    ["a no-break space in a literal stays", 'print(code(@"\u00a0"));', "160"],
    ["a line end may stand between a callee and its arguments", "print\r\n(1);", "1"],
    ["a splice joins the words of a name", "a b 2 = 5; print(a\\\nb\\ \t\r\n2);", "5"],
    ["a splice may hold a comment", "a b = 5; print(a\\! one\rb);", "5"],
    ["a splice separates other tokens", "print(1 \\\n + 2, NOT\\\nTRUE);", "3'0"],
    ["a backslash that ends a comment is no splice", "! one \\\nprint(1);", "1"],
    ["a splice vanishes from a string, and the indent stays", 'print("a\\ \r\n b", «c\\\rd»);', "a bcd"],
    ["a backslash before a comment in a string is ordinary", 'print("a\\ ! b");', "a\\ ! b"],
    ["a backslash may end a string or be a character", 'print("a\\", \'\\\', "\\" ## "");', "a\\\\\\"],
  ]);

  refuses([
    ["a no-break space joins no words", "a b = 1; a\u00a0b;", "1:12 missing-operator"],
    ["a tab joins no words", "a b = 1; a\tb;", "1:12 missing-operator"],
    ["a line end joins no words", "a b = 1; [a\nb];", "2:1 unexpected-token"],
    ["a space before a splice makes two", "a b = 1; [a \\\nb];", "2:1 unexpected-token"],
    ["a space after a splice makes two", "a b = 1; [a\\\n b];", "2:2 unexpected-token"],
    ["a splice splits a sign", "[1 <\\\n= 2];", "2:1 expected-formula"],
    ["a backslash inside a line", "1 \\ + 2;", "1:3 stray-character"],
  ]);
});

describe("positions", () => {
  refuses([
    ["LF, CRLF and CR each end one line", "1;\n2;\r\n3;\r\rx;", "5:1 unbound-name"],
    ["columns count code points", '["😀😀",\tx];', "1:8 unbound-name"],
    ["a byte-order mark takes no column", "\uFEFFx;", "1:1 unbound-name"],
    ["other line separators end no line", '["\u2028", x];', "1:7 unbound-name"],
  ]);
  failsAt([["lines of prose count", `One.\n\n${block("1;")}Two.\n${block('print("😀", @[]);')}`, "8:12"]]);
});
