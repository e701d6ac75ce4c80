/** Each construct of the macro language, and what a faulty macro is told. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { command, edited, numbered, play, SAVE, times, typed } from "../editor.js";

/** Each row is a script and what it writes into an empty file. */
const writes = (rows) => test.each(rows)("%s", (keys, expected) => expect(typed(keys)).toBe(expected));
const verdict = (condition) => `IF ${condition} THEN #y ELSE #n;`;

describe("notation", () => {
  writes([
    ["#a#Я#7##", "aЯ7#"],
    ['#; #( #) #* #" #@ #! #& #SPACE #  #=', ';()*"@!&  ='],
    ["(#a (#b)) \n* a comment: #c END\n\t#d", "abd"],
    ["#a #LINE-FEED #b #↑ #→ #c #↓ #← #← #d", "a c\nbd"],
    ["#&F #a #Q^c #b #&q #&Q #c", "c       b"],
    ["#a #СL #b #&В OUTPUT ХВ", "b2"],
    ['OUTPUT "say ""да"" (*; #x)"', 'say "да" (*; #x)'],
  ]);
});

describe("constants", () => {
  test.each([
    ["42", 42],
    ["!-42", -42],
    ["!+42", 42],
    ["52B", 42],
    ["52В", 42],
    ["!-52B", -42],
    ["IO4B", 68],
    ["!-IIB", -9],
    ["177777B", -1],
    ["@Z", 90],
    ["@ж", 1078],
    ["@@", 64],
    ["@3", 51],
    ["@&B", 2],
    ["@TAB", 9],
    ["@LF", 10],
    ["@RETURN", 13],
    ["@ETX", 3],
  ])("%s is %i", (constant, value) => {
    expect(typed(`${constant} = I0 OUTPUT I0`)).toBe(String(value));
  });
});

describe("16-bit arithmetic", () => {
  test.each([
    ["2 + 3 * 4", 20],
    ["2 + (3 * 4)", 20],
    ["2 - !-3", 5],
    ["17 / 5", 3],
    ["!-17 / 5", -3],
    ["17 \\ 5", 2],
    ["!-17 \\ 5", -2],
    ["12 IOR 10", 14],
    ["12 AND 10", 8],
    ["12 XOR !-1", -13],
    ["32767 + 1", -32768],
    ["!-32768 - 1", 32767],
    ["200 * 200 / 2", -12768],
    ["4 = J1 + 1 = K2 * J1 + K2", 25],
    ["M9 + N0 + L3", 0],
  ])("%s is %i", (expression, value) => {
    expect(typed(`${expression} = I0 OUTPUT I0`)).toBe(String(value));
  });

  test("agrees with a 16-bit accumulator", () => {
    const operations = {
      "+": (a, b) => a + b,
      "-": (a, b) => a - b,
      "*": (a, b) => a * b,
      "/": (a, b) => a / b,
      "\\": (a, b) => a % b,
      IOR: (a, b) => a | b,
      AND: (a, b) => a & b,
      XOR: (a, b) => a ^ b,
    };
    const operand = fc.integer({ min: -32768, max: 32767 }).filter((n) => n !== 0);
    const spelled = (n) => (n < 0 ? `!${n}` : n);
    const agrees = (first, steps) => {
      const keys = [spelled(first), ...steps.map(([sign, n]) => `${sign} ${spelled(n)}`), "= I0 OUTPUT I0"].join(" ");
      expect(typed(keys)).toBe(String(steps.reduce((sum, [sign, n]) => (operations[sign](sum, n) << 16) >> 16, first)));
    };
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(operations)), operand));
    fc.assert(fc.property(operand, steps, agrees), { seed: 1981, numRuns: 20 });
  });
});

describe("double variables", () => {
  writes([
    ["7 / 2 = A0 OUTPUT A0", "3.50"],
    ["!-1 / 20 = Z9 OUTPUT Z9", "-0.05"],
    ["30000 * 700 = O1 OUTPUT O1", "21000000.00"],
    ["1 / 100 = B0 47 / 100 + 21474836 = A0 OUTPUT A0 A0 + B0 = A0 OUTPUT A0", "21474836.47-21474836.48"],
    ["5 / 2 = A0 A0 * A0 = B0 OUTPUT B0", "5.00"],
    ["5 / 2 = A0 9 / A0 = B0 OUTPUT B0", "4.50"],
    ["5 / 2 = A0 A0 + A0 - 1 = B0 OUTPUT B0", "4.00"],
    ["!-7 / 2 = A0 = I0 OUTPUT I0 I0 = A0 OUTPUT A0", "-3-3.00"],
    ["65537 = A0 A0 = I0 OUTPUT I0", "1"],
    ["15 / 2 = A0 A0 \\ 2 = A0 OUTPUT A0", "1.50"],
    ["@q = A0 OUTPUT :A0", "q"],
  ]);

  test("the letter gives the kind", () => {
    const letters = [..."ABCDEFGHIJKLMNOPQRTUVWXYZ"];
    expect(typed(letters.map((letter) => `3 / 2 = ${letter}5 OUTPUT ${letter}5 #,`).join(" "))).toBe(
      letters.map((letter) => ("IJKLMN".includes(letter) ? "1," : "1.50,")).join(""),
    );
  });
});

describe("string variables", () => {
  writes([
    ["@д PUSH S1 @а PUSH S1 OUTPUT S1 OUTPUT L1", "да2"],
    ["@a PUSH S1 + 1 PUSH S1 PUSH S2 OUTPUT S1 OUTPUT S2", "abb"],
    ["@a PUSH S1 @b PUSH S1 0 POP S1 = I0 OUTPUT :I0 OUTPUT L1 OUTPUT S1", "b1a"],
    ["@a PUSH S1 #- POP S1 - 32 PUSH S2 OUTPUT S2", "-A"],
    ["5 POP S1 = I0 OUTPUT I0 OUTPUT L1", "00"],
    ["!-120 = S3 OUTPUT S3 OUTPUT L3", "-1204"],
    ["1 / 4 = A0 = S3 OUTPUT S3", "0.25"],
    ["@4 PUSH S0 @1 PUSH S0 S0 + 1 = I0 OUTPUT I0", "42"],
    ["41 = S0 @x PUSH S0 S0 + 1 = I0 OUTPUT I0", "1"],
    ["1234 = S0 2 = L0 OUTPUT S0 5 = L0 OUTPUT S0 #|", "121234 |"],
  ]);
});

describe("system variables", () => {
  test.each([
    ["CC", 1078],
    ["SF", 31],
    ["SS", 22],
    ["PS", 2],
    ["LS", 3],
    ["LSI", 3],
    ["XA", 3],
    ["YA", 1],
    ["XB", 0],
    ["YB", 0],
  ])("%s is %i", (name, value) => {
    const keys = `#CR #CR #&A #CL ${times(30, "#CD")} ${name} = I0 #ETX OUTPUT I0`;
    expect(play(`${numbered(30)}ежи\n`, keys)).toMatchObject({ out: `${value}\n`, err: "" });
  });

  test("past the end of a line CC is a blank", () => {
    expect(typed("OUTPUT CC")).toBe("32");
  });

  test("SF counts past 16 bits", () => {
    expect(play(numbered(40000), `${command("#&S", 40000)} #ETX OUTPUT SF`).out).toBe("40000\n");
  });
});

describe("IF", () => {
  test.each([
    ["=", "nyn"],
    ["/=", "yny"],
    ["/ =", "yny"],
    ["<", "ynn"],
    ["<=", "yyn"],
    ["< =", "yyn"],
    [">", "nny"],
    [">=", "nyy"],
    ["> =", "nyy"],
  ])("%s compares", (sign, expected) => {
    expect(typed(`2 = I0 ${["!-1", "2", "3"].map((left) => verdict(`${left} ${sign} I0`)).join(" ")}`)).toBe(expected);
  });

  writes([
    ["IF 1 THEN #a #b; IF 0 THEN #c; #d", "abd"],
    ["IF 1 THEN IF 0 THEN #a; ELSE #b; #c", "c"],
    [verdict("2 * 3 = 1 + 5"), "y"],
    [`${verdict("4 = I0 > 3")} OUTPUT I0`, "y4"],
    [`${verdict("4 = I0")} OUTPUT I0`, "n0"],
    [`1 / 2 = A0 ${verdict("A0")} ${verdict("A0 > 0 LAND A0 < 1")}`, "yy"],
    [verdict("0 LOR 1") + verdict("0 LOR 0") + verdict("1 LAND 0"), "ynn"],
    [verdict("1 LOR 0 LAND 0"), "n"],
    [`12 = S0 12 = S1 ${verdict("S0 COMPARE S1")} ${verdict("S0 COMPARE S2")}`, "yn"],
    [`12 = S0 ${verdict('S0 COMPARE "12"')} ${verdict('S0 COMPARE "1"')}`, "yn"],
  ]);

  test("COMPARE with no left side looks at the text from the cursor", () => {
    const keys = `#CR @ё PUSH S0 IF COMPARE "ёд" LAND COMPARE S0 THEN #LF ${verdict('COMPARE "мёд"')};`;
    expect(edited("мёд\n", keys)).toBe("мёд\nn\n");
  });
});

describe("loops", () => {
  writes([
    ["DO #a TIMES 1 + 2;", "aaa"],
    ["DO #a TIMES 0; DO #b TIMES !-1; WHILE 0 DO #c; #d", "d"],
    ["WHILE I0 < 3 DO I0 + 1 = I0 OUTPUT I0;", "123"],
    ["WHILE I0 < 3 DO I0 + 1 = I0 OUTPUT I0 TIMES 2;", "12"],
    ["WHILE I0 < 3 DO I0 + 1 = I0 OUTPUT I0 TIMES 9;", "123"],
    ["2 = I0 DO #a I0 + 1 = I0 TIMES I0;", "aa"],
    ["DO DO #a TIMES 2; #b TIMES 2;", "aabaab"],
    ["1000 = A0 DO B0 + 1 = B0 TIMES A0 * 100; OUTPUT B0", "100000.00"],
  ]);
});

describe("INPUT and OUTPUT in the text", () => {
  test.each([
    ["120кг", "INPUT I0 OUTPUT I0", "120"],
    ["  -7.9", "INPUT I0 OUTPUT I0", "-7"],
    ["кг", "5 = I0 INPUT I0 OUTPUT I0", "0"],
    ["100000.5 р", "INPUT A0 OUTPUT A0", "100000.50"],
    ["1.239", "INPUT A0 OUTPUT A0", "1.23"],
    ["7", "INPUT :I0 OUTPUT I0", "55"],
    ["7", "INPUT <> I0 OUTPUT <I0", "7"],
    ["ветер", "3 = L4 INPUT S4 OUTPUT S4", "вет"],
    ["да", "3 = L4 INPUT S4 OUTPUT S4 #|", "да |"],
  ])("on %s, %s", (line, keys, expected) => {
    expect(edited(`${line}\n`, keys.replace("OUTPUT", "#LF OUTPUT"))).toBe(`${line}\n${expected}\n`);
  });

  test("INPUT leaves the cursor where it is", () => {
    expect(edited("41\n", "INPUT I0 I0 + 1 = I0 OUTPUT I0")).toBe("42\n");
  });

  test("a code acts as its key, in either mode", () => {
    expect(play("a\nb\n", "@DL = I0 @ETX = I1 @&E = I2 OUTPUT :I0 OUTPUT :I1 OUTPUT :I2").text).toBe("b\n");
  });
});

describe("INPUT and OUTPUT in the service line", () => {
  test("output is a comment, which stays out of the text", () => {
    const keys = `!-3 = I0 #ETX OUTPUT "итого " OUTPUT I0 #RETURN ${SAVE}`;
    expect(play("a\n", keys)).toMatchObject({ out: "итого -3\n", text: "a\n" });
  });

  test("output is the parameter of a command that wants one", () => {
    expect(edited("a\nb\nc\n", "2 = I0 #ETX #&S OUTPUT I0 #LF #DL")).toBe("a\nc\n");
  });

  test("input comes from the keyboard, up to LINE-FEED", () => {
    const keys = "#ETX INPUT I0 INPUT A0 INPUT S0 #RETURN OUTPUT I0 OUTPUT S0 OUTPUT A0 OUTPUT L0";
    expect(typed(keys, { stdin: "-12\n2.5\n разх\x7f \n" })).toBe("-12 раз 2.505");
  });

  test("RETURN gives up the input, and the macro with it", () => {
    expect(typed("#&G #A #x #RETURN #b", { table: "MACRO #A; #ETX INPUT S0 #RETURN #a END" })).toBe("b");
  });
});

describe("KEYBOARD", () => {
  test("takes the script's next key, which does nothing else", () => {
    const table = `MACRO #K; KEYBOARD I0 KEYBOARD I1 OUTPUT I0 ${verdict("I1 = @DL")} END`;
    expect(typed("#a #&G #K #0 #DL #b", { table })).toBe("a48yb");
  });

  test("in the script itself, reads standard input", () => {
    expect(typed("KEYBOARD I0 KEYBOARD I1 OUTPUT :I1 OUTPUT :I0", { stdin: "ад" })).toBe("да");
  });

  test("fails when there are no more keys", () => {
    expect(play("a\n", `#DL KEYBOARD I0 ${SAVE}`)).toMatchObject({
      text: "a\n",
      err: expect.stringContaining("error: a macro waits for a key"),
      status: 1,
    });
  });
});

describe("macros", () => {
  const table = `
* Any key can name a macro.
MACRO #ю; #1 END   MACRO #&A; #2 END   MACRO #DL; #3 END   MACRO #;; #4 END
MACRO #C; #< CALL #+ CALL #+ #> END
MACRO #+; I0 + 1 = I0 OUTPUT I0 END
MACRO #R; IF I0 > 0 THEN I0 - 1 = I0 #( CALL #R #); END
MACRO #E; DO #e I0 + 1 = I0 IF I0 = 3 THEN EXIT; ; #x END
MACRO #F; CALL #E #f END
MACRO #S; #[ SUSP #| SUSP #] END
MACRO #T; DO CALL #S TIMES 2; END
MACRO #G; #&G #+ #g END
MACRO #Q; #q #ETX #&E END`;

  test.each([
    ["&G runs the macro of the next key", "#&G #ю #&G #&A #&G #DL #&G #;", "1234"],
    ["&G with an unknown name does nothing", "#a #&G #Z #b", "ab"],
    ["CALL returns, and variables are shared", "#&G #C CALL #+ #&G #+", "<12>34"],
    ["CALL may recurse", "3 = I0 CALL #R", "((()))"],
    ["EXIT leaves an endless loop, and its macro", "#&G #E #.", "eee."],
    ["EXIT returns to the calling macro", "#&G #F", "eeef"],
    ["SUSP frees the keyboard until &G", "#&G #S #a #b #&G #c #&G #d", "[ab|c]d"],
    ["SUSP keeps the loops and calls around it", "#&G #T #&G #&G #a #&G #&G", "[|][a|]"],
    ["SUSP in the script itself goes on when the input ends", "#a SUSP #b", "ab"],
    ["a macro may press &G", "#&G #G #.", "1g."],
    ["a macro may end the editing", "#&G #Q #x", "q"],
  ])("%s", (_, keys, expected) => {
    expect(typed(keys, { table })).toBe(expected);
  });

  test("EXIT in the script ends it", () => {
    expect(play("a\n", `EXIT #DL ${SAVE}`)).toMatchObject({ text: "a\n", err: "", status: 0 });
  });

  test("a table may have CRLF and a byte-order mark", () => {
    expect(typed("#&G #A", { table: "\ufeff* note\r\nMACRO #A;\r\n#a\r\nEND\r\n" })).toBe("a");
  });

  test("statements nest 5,000 deep", () => {
    expect(typed(`${"IF 1 THEN ".repeat(5000)} #a ${";".repeat(5000)}`)).toBe("a");
  });
});

describe("a faulty table is reported with its line, and the editor goes on", () => {
  test.each([
    ["#FOO", 1, "there is no key FOO"],
    ["#&1", 1, "there is no key &1"],
    ['OUTPUT "open', 8, "this string is not closed on its line"],
    ["19B", 1, "19B is not an octal number"],
    ["1X", 1, "1X is not a number"],
    ["!-I1", 1, "I1 is not a number"],
    ["99999999", 1, "99999999 is too large"],
    ["?", 1, "? means nothing here"],
    ["I10", 1, "expected a statement, but found I10"],
    ["1 + #a", 5, "expected a constant or a variable, but found #a"],
    ["I1 = 5", 6, "= stores to the right, so a variable must follow it, as in 5 = I1"],
    ["1 = SF", 5, "SF can only be read"],
    ["1 PUSH I1", 8, "PUSH needs a string variable"],
    ["KEYBOARD A1", 10, "expected a simple variable, but found A1"],
    ["INPUT CC", 7, "expected a variable that can be set, but found CC"],
    ["IF 1 #a;", 6, "expected THEN, but found #a"],
    ["IF 1 THEN #a END", 14, "expected the ; that closes IF, but found END"],
    ["DO #a END", 7, "expected the ; that closes DO, but found END"],
    ["IF 1 < 2 < 3 THEN #a;", 10, "a second relation needs LOR or LAND before it"],
    ["CALL #B", 6, "there is no macro B"],
    ["END MACRO #A;", 11, "there is a macro A already"],
    ["MACRO #B;", 1, "expected END, but found MACRO"],
  ])("%s", (line, column, message) => {
    expect(play("", `#&G #A #b ${SAVE}`, { table: `* comment\nMACRO #A; #a\n${line}\nEND\n` })).toMatchObject({
      err: `table.mac:3:${column}: error: ${message}\n`,
      text: "b\n",
      status: 0,
    });
  });

  test("a table that is cut short, or missing", () => {
    expect(play("", "", { table: "MACRO #A;\n#a\n" }).err).toBe(
      "table.mac:2:3: error: expected END, but the text ends\n",
    );
    expect(play("", `#b ${SAVE}`, { macros: "none.mac" })).toMatchObject({
      err: "none.mac: error: cannot read: no such file or directory\n",
      text: "b\n",
    });
  });
});

describe("an error in a running macro ends that macro, and keeps the text", () => {
  test.each([
    ["1 / I0", "table.mac:2:3: error: division by zero"],
    ["1 \\ A0", "table.mac:2:3: error: division by zero"],
    ["DO @a PUSH S0;", "table.mac:2:7: error: a string holds at most 4096 characters"],
    ["154000B PUSH S0", "table.mac:2:9: error: -10240 is not the code of a character"],
    ["CALL #A", "table.mac:2:6: error: calls are nested more than 1000 deep"],
    ["#&G #A EXIT", "error: macros start one another too deeply"],
  ])("%s", (line, message) => {
    expect(play("", `#a #&G #A #b ${SAVE}`, { table: `MACRO #A;\n${line} #x END` })).toMatchObject({
      err: `${message}\n`,
      text: "ab\n",
      status: 1,
    });
  });
});

describe("a faulty script saves nothing", () => {
  test.each([
    [`#DL ${SAVE} ELSE`, "--keys:1:14: error: expected a statement, but found ELSE"],
    [`#DL 1 / 0 ${SAVE}`, "--keys:1:7: error: division by zero"],
    [`#DL CALL #A ${SAVE}`, "--keys:1:10: error: there is no macro A"],
  ])("%s", (keys, message) => {
    expect(play("a\n", keys)).toMatchObject({ err: expect.stringContaining(message), text: "a\n", status: 1 });
  });
});
