import { describe } from "vitest";
import { prints, refuses } from "./support.js";

describe("numbers", () => {
  prints([
    ["integers in four bases", "print([2'0110, 8'017, 10'099, 16'aB, 16'0]);", "[6, 15, 99, 171, 0]"],
    ["an integer is exact at any size", "print(123456789012345678901234567890 + 1);", "123456789012345678901234567891"],
    ["E is a digit in base 16", "print(16'1E+1);", "31"],
    ["three marks of an exponent", "print([3e2, 3E-2, 3*10^+2, 0.5*10^1]);", "[300.0, 0.03, 300.0, 5.0]"],
    [
      "an exponent and a fraction may start with zeros",
      "print([1e002, 1.00, 0e0, 0.001]);",
      "[100.0, 1.0, 0.0, 0.001]",
    ],
    ["a real with *10^ is one token", "print([6 / 2*10^0, 6 / 2*10]);", "[3.0, 30]"],
    ["a real is the nearest double", "print([1e999, 1e-999, 9007199254740993.0]);", "[INFTY, 0.0, 9007199254740992.0]"],
    ["a keyword may touch a number", "print(IF 1<2THEN 3ELSE 4ENDI, 7MOD 4);", "33"],
  ]);

  refuses([
    ...["00", "01", "01.5", "00e1"].map((text) => [`${text} has a leading zero`, `${text};`, "1:1 leading-zero"]),
    ...["2'2", "8'8", "3'1", "16'", "02'1", "0b1"].map((text) => [
      `${text} is no number`,
      `${text};`,
      "1:1 malformed-number",
    ]),
    ["a point needs digits after it", "[1.];", "1:3 real-without-fraction"],
    ["an exponent needs digits", "[1e];", "1:3 missing-operator"],
    ["*10^ takes no blanks", "2 * 10^3;", "1:7 stray-character"],
    ["a number in a base has no fraction", "2'1.1;", "1:4 real-without-fraction"],
  ]);
});

describe("characters and strings", () => {
  prints([
    ["a digit in apostrophes is a character", "print(['1', '1, ‹0›, '0]);", "['1', '1, '0', '0]"],
    ["a logical constant may touch a sign", "print(['1&'0,'0|'1,'1=='1']);", "['0, '1, '0]"],
    [
      "any one code point is a character",
      "print([code(' '), code('!'), code('😀'), code(‹\\›)]);",
      "[32, 33, 128512, 92]",
    ],
    ["each escape", 'print(map("~\'~"~‹~›~«~»~~~|~%", code));', "[39, 34, 8249, 8250, 171, 187, 126, 9, 10]"],
    ["escapes in characters", "print(map(['~'', ‹~››, '~%', '~~', '~49;'], code));", "[39, 8250, 10, 126, 49]"],
    ["a code in any base", "print(map(«~0;~2'11;~8'11;~10'011;~16'10ffff;», code));", "[0, 3, 9, 11, 1114111]"],
    ["a tilde and blanks drop a line end, but not the indent", 'print("a~\t \r\n  b~\rc");', "a  bc"],
    ["a ! in a literal starts no comment", "print(\"a!=b\", '!');", "a!=b!"],
    ["the marks of other comments are text in a literal", 'print("// /* (* ; # %");', "// /* (* ; # %"],
    ["other quotes need no escape", 'print("“a” ‘b’ `c`");', "“a” ‘b’ `c`"],
    ["a literal is not normalised", 'print(length("и\u0306"), length("й"));', "21"],
    ["backslashes in a path draw no note", 'print("C:\\new", "\\d+\\n");', "C:\\new\\d+\\n"],
    ["\\n is two characters", 'print(length("\\n"));', "2", { says: ["1:15 backslash-escape"] }],
  ]);

  refuses([
    ...[..."'‹›«»"].map((mark) => [`a bare ${mark} in "…"`, `"a${mark}b";`, "1:3 bare-quote"]),
    ...[..."'\"‹›"].map((mark) => [`a bare ${mark} in «…»`, `«a${mark}b»;`, "1:3 bare-quote"]),
    ["guillemets do not nest", "«a «b» c»;", "1:4 bare-quote"],
    ...["'''", "'\"'", "‹'›", "'«'"].map((text) => [`a bare quote in ${text}`, `${text};`, "1:2 bare-quote"]),
    ...["\t", "\x1b", "\x7f", "\x85"].map((c) => [`control ${c.charCodeAt(0)}`, `"a${c}";`, "1:3 control-character"]),
    ...["~n", "~ ", "~65", "~065;", "~3'1;"].map((text) => [
      `the escape "${text}"`,
      `"${text}x";`,
      "1:2 unknown-escape",
    ]),
    ...["~55296;", "~16'DFFF;", "~16'110000;"].map((text) => [
      `the code ${text}`,
      `"${text}";`,
      "1:2 not-a-character-code",
    ]),
    ...["''", "‹›", "'ab'", "'и\u0306'", "'~%~%'"].map((text) => [
      `the character ${text}`,
      `${text};`,
      "1:1 character-length",
    ]),
    ["a string ends with its line", '"a;\n1;', "1:1 unclosed-string"],
    ["a string ends with the file", '"a', "1:1 unclosed-string"],
    ["only 0 and 1 are logical", "'2;", "1:1 stray-apostrophe"],
  ]);
});

describe("names and keywords", () => {
  prints([
    ["words joined by one space are one name", "a = 1; b = 2; a b = 3; a b a = 4; print(a, b, a b, a b a);", "1234"],
    ["later words may be digits, with any zeros", "x 1 = 1; x 01 = 2; x 1 y = 3; print(x 1, x 01, x 1 y);", "123"],
    ["any word may start with _", "_ = 1; _1 = 2; a _b = 3; print(_, _1, a _b);", "123"],
    ["any lower-case letter will do", "größe = 1; λ = 2; їжак = 3; print(größe, λ, їжак);", "123"],
    ["names are compared in NFC", "ёж = 1; caf\u00e9 = 2; print(е\u0308ж, cafe\u0301);", "12"],
    ["keywords are compared in NFC", "<эф> ::+ МОЙ ==> 1\nprint(ЕСЛИ ДА ТО МОИ\u0306 ВСЕ\u0308);", "1"],
    ["a keyword ends a name, with or without a space", "a = '1; b = 2; print(IF a THEN b ENDI, IFaTHENbENDI);", "22"],
    ["a keyword in lower case is a name", "if = 1; и = 2; end while = 3; print(if, и, end while);", "123"],
    [
      "the words that JavaScript keeps are names",
      "class = 1; this = 2; __proto__ = 3; constructor = 4; print(class, this, __proto__, constructor);",
      "1234",
    ],
  ]);

  refuses([
    ["a name cannot start with a digit", "2x = 1;", "1:2 missing-operator"],
    ["a later word is all digits, or starts with none", "x 2y = 1;", "1:4 missing-operator"],
    ["a keyword holds no digit", "<эф> ::+ A1 ==> 1", "1:11 malformed-pattern"],
    ["an invisible letter is in no word", "\u3164 = 1;", "1:1 stray-character"],
    [
      "a library's name is not inherited from Object",
      "to string; value of;",
      ["1:1 unbound-name", "1:12 unbound-name"],
    ],
  ]);
});

describe("the longest sign wins", () => {
  prints([
    ["(-) is an operator, and (- is not", "x = 3; print([x(-)1, (-)(-)x, (- x), x(+)(+)x]);", "[2, 3, -3, 6]"],
    [
      "a sign in square or curly brackets is an operator",
      "print([[1][=][1], {1}{<}{1,2}, -1{<-}{-1}]);",
      "['1, '1, '1]",
    ],
    ["<- and -- are two signs each", "x = 3; print([x<-1, x--1, x>-1]);", "['0, 4, '1]"],
    ["signs of commands need no blanks", "print((k<:f(i=-1):i<0->-i:>k;0), (x=1;x:=-x;x));", "1-1"],
    ["## and # differ", 'print("a"##"b", 1#[]##[2]);', "ab[1, 2]"],
    ["three dots before an operand are three tails", 'print(...."abcde"...);', "e"],
    ["three dots after a number open a tuple", "print(1...); print(2.5...);", "1\n2.5"],
    ["outside a rule, what looks like a metaname compares", "имя = 2; f() = 1 <имя> 0; print(is function(f));", "'1"],
  ]);

  refuses([
    ["a sign in brackets takes no blanks", "1 ( + ) 2;", "1:5 operator-as-value"],
    [">: is no sign", "(k <: 1 >: k);", "1:9 foreign-sign"],
  ]);
});
