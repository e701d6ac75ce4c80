// For each code of the catalogue, the least that draws it: the text or bytes of a file, or files with a `main.prost`.
const fenced = (opening) => `${opening}\n1;\n~~~\n`;
const repeat = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const letters = (number) => [...String(number)].map((digit) => "ABCDEFGHIJ"[digit]).join("");

export const SAMPLES = {
  // Bytes
  "file-too-large": Buffer.alloc(32 * 1024 * 1024 + 1, " "),
  "binary-file": Buffer.alloc(100),
  "utf-32-file": Buffer.from("x\0\0\0;\0\0\0"),
  "unknown-encoding": Buffer.from([0x22, 0xe4, 0xe0, 0x22, 0x3b]),
  "invalid-bytes": Buffer.from([0xef, 0xbb, 0xbf, 0x31, 0xff]),

  // Fences and the file as a whole
  "no-code-block": { "main.prost": 'IMPORT "./a.md";', "a.md": "Only prose." },
  "malformed-fence": fenced("~~~ простец"),
  "ignored-fence": `${fenced("~~~ ПРОСТЕЦ")}\`\`\`ПРОСТЕЦ\n2;\n\`\`\`\n`,
  "stray-closing-fence": "~~~\n",
  "fence-inside-block": `~~~ ПРОСТЕЦ\n${fenced("~~~ ПРОСТЕЦ")}`,
  "unclosed-fence": "~~~ ПРОСТЕЦ\n1;\n",
  "unsupported-version": fenced("~~~ ПРОСТЕЦ 2"),
  "too-many-errors": repeat(101, (index) => `x${index};`),

  // Tokens
  "stray-character": "1 % 2;",
  "foreign-comment": "// note",
  "real-without-fraction": "1.e5;",
  "expected-field": "r = 1; r.(1);",
  "capital-in-field": "r = 1; r.toString();",
  "colon-in-record": "{a: 1};",
  "malformed-record": "{a = 1, b};",
  "spread-in-record": "r = 1; {...r, a = 1};",
  "semicolon-in-record": "{a = 1; b = 2};",
  "bare-global": "Math.floor(1);",
  "repeated-key": "{a = 1, a = 2};",
  "not-a-key": "<зф> ::+ OF <зф> ==> ({<зф> = 1})\nOF 1;",
  "leading-zero": "01;",
  "malformed-number": "2'12;",
  "unclosed-string": '"a;',
  "backslash-quote": '"a\\"b";',
  "bare-quote": '"a\'b";',
  "control-character": '"a\tb";',
  "unknown-escape": '"~n";',
  "not-a-character-code": '"~1114112;";',
  "character-length": "'ab';",
  "stray-apostrophe": "' + 1;",
  "curly-quotes": "“a”;",
  "backslash-escape": '"a\\n";',
  "too-many-tokens": ";".repeat(5_000_001),

  // Formulas, blocks and imports
  "expected-formula": "1 + ;",
  "expected-name": "FOR 1 DO 1 ENDF;",
  "unexpected-token": "[1);",
  "expected-keyword": "BEGIN 1 ENDI;",
  unclosed: "(1",
  "nothing-to-close": "1);",
  "missing-semicolon": "1",
  "missing-operator": "1 2;",
  "not-at-top-level": '(IMPORT "x"; 1);',
  "nested-too-deeply": `${"(".repeat(1001)}1${")".repeat(1001)};`,
  "malformed-import": "IMPORT x;",
  "import-unavailable": 'IMPORT "./a.prost";',
  "unknown-standard-module": 'IMPORT "prostets:txt";',

  // Commands
  "trailing-separator": "(1;);",
  "choice-without-alternative": "('1 -> 1);",
  "command-after-return": "(k <: 1 :> k; 2);",
  "comma-at-top-level": "1, 2;",
  "definition-without-body": "(x = 1);",
  "comma-after-definition": "(x = 1, x; 2);",
  "default-value": "f(x = 1) = x;",
  "equals-in-formula": "[1 = 2];",
  "command-in-formula": "'1 -> 1; 2;",
  "malformed-label": "(again: 1);",

  // Keywords
  "capital-in-name": "aB = 1;",
  "lower-case-keyword": "1 mod 2;",
  "mixed-alphabets": "HE ДА;",
  "unknown-keyword": "SOMETHING;",
  "keyword-before-rule": "ONE;\n<эф> ::+ ONE ==> 1",

  // Habits from other languages
  "exclamation-mark": "(1 != 2);",
  "suspicious-comment": "1 != 2\n;",
  "foreign-sign": "'1 && '0;",
  "operator-as-value": "print(+);",
  "operator-called": "(-)(1, 2);",
  "tail-of-number": ".5;",
  "not-a-condition": "(1 <> 2 -> 1; 2);",

  // Rules
  "malformed-pattern": "<эф> ::+ one ==> 1",
  "malformed-template": "<эф> ::+ ONE ==> x",
  "after-template": "<эф> ::+ ONE ==> 2 - 1;",
  "stray-metaname": "<зф> + 1;",
  "recursive-rule": "<эф> ::+ ONE ==> (ONE)",
  "piece-not-a-name": "<зф> ::+ UP <зф> ==> (FOR <зф> DO 1 ENDF)\nUP 1;",
  "not-extensible": "<формула> ::+ ONE ==> 1",
  "numbered-rule-head": "<эф 1> ::+ ONE ==> 1",
  "unnumbered-continuation": "<итд> ::+ DONE ==> ()",
  "unknown-metaname": "<блок> ::+ A <тело> B ==> (<тело>)",
  "repeated-metaname": "<блок> ::+ A <имя> B <имя> C ==> ()",
  "adjacent-metanames": "<блок> ::+ A <имя 1> <имя 2> B ==> ()",
  "operator-pattern": "<зф> ::+ ONE ==> 1",
  "block-pattern": "<блок> ::+ A <имя> ==> ()",
  "metaname-not-in-pattern": "<эф> ::+ ONE ==> (<зф>)",
  "piece-used-twice": "<зф> ::+ A <зф> ==> (<зф> + <зф>)",
  "piece-unused": "<зф> ::+ A <зф> ==> 1",
  "continuation-without-rules": "<блок> ::+ A <итд 1> ==> (<итд 1>)",
  "rule-clash": "<эф> ::+ ONE ==> 1\n<эф> ::+ ONE ==> 2",
  "expansion-too-large": `<эф> ::+ A ==> 1\n${repeat(25, (n) => `<эф> ::+ ${letters(n + 1)} ==> (${letters(n)} + ${letters(n)})`)}\nCF;`,

  // Names
  "unbound-name": "x;",
  "look-alike-name": "x = 1; х;",
  "not-a-pattern": "1 = 2;",
  "too-many-parameters": `(${repeat(30_000, (i) => `x${i},`)} y) => 1;`,
  "repeated-name": "(a, a) => 1;",
  "group-in-joint-definition": "((a) = 1, b = 2; b);",
  "defined-twice": "x = 1; x = 2;",
  "not-assignable": "pi := 3;",
  "two-entry-procedures": "main() = 1; вход() = 2;",
  "entry-parameters": "main(a, b) = 1;",
  "argument-count": "sqrt();",

  // Modules
  "missing-export": { "main.prost": 'IMPORT (b) FROM "./a.prost";', "a.prost": "a = 1;" },
  "ambiguous-import": {
    "main.prost": 'IMPORT "./a.prost"; IMPORT "./b.prost"; x;',
    "a.prost": "x = 1;",
    "b.prost": "x = 2;",
  },
  "export-renamed": "then = 1;",
  "import-not-found": { "main.prost": 'IMPORT "./a.prost";' },
  "import-unreadable": { "main.prost": 'IMPORT "./a.prost";', "a.prost/inside.txt": "" },
  "import-cycle": { "main.prost": 'IMPORT "./main.prost";' },
  "package-not-found": { "main.prost": 'IMPORT (a) FROM "no-such-package";' },
  "not-in-playground": 'IMPORT "./a.prost";',
  "import-failed": { "main.prost": 'IMPORT (a) FROM "./a.mjs";', "a.mjs": "export const a = null.a;" },
  "javascript-syntax": { "main.prost": 'IMPORT (a) FROM "./a.mjs";', "a.mjs": "export const a = ;" },

  // Output
  "output-too-deep": `${repeat(7000, (i) => `x${i} =>`)} [${repeat(7000, (i) => `x${i},`)} 0];`,
};
