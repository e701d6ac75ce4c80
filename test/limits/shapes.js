// Programs that grow along one dimension. Each maps a size to a source and to what that source prints.

const list = (n, make, separator = ", ") => Array.from({ length: n }, (_, index) => make(index)).join(separator);
const lines = (n, make) => list(n, make, "\n");
const sumBelow = (n) => (n * (n - 1)) / 2;

/** The optimiser cannot see through `id`, so a call of it may unwind. `one`, `yes` and `no` are no constants. */
const PRELUDE = `id = @[x => x]; one = id(1); yes = id('1); no = id('0);
total(s) = fold(s, 0, (a, b) => a + b);
`;

const chain = (operator, operand, result) => (n) => ["", list(n, operand, ` ${operator}\n`), result(n)];

/** Each gives commands, the formula that follows them, and its value. They can stand at top level or in a function. */
const ANYWHERE = {
  commands: (n) => [`t = table();\n${lines(n, (i) => `put(t, ${i}, one);`)}`, "length(t)", n],
  "commands that call": (n) => [lines(n, (i) => `id(${i});`), "one", 1],
  assignments: (n) => [`x = 0;\n${lines(n, () => "x := x + id(1);")}`, "x", n],
  definitions: (n) => [`x0 = one;\n${lines(n, (i) => `x${i + 1} = x${i} + 1;`)}`, `x${n}`, n + 1],
  "definitions that all stay live": (n) => [
    lines(n, (i) => `x${i} = id(${i});`),
    `total([${list(n, (i) => `x${i}`)}])`,
    sumBelow(n),
  ],
  "assigned variables that all stay live": (n) => [
    lines(n, (i) => `x${i} = 0; x${i} := id(${i});`),
    `total([${list(n, (i) => `x${i}`)}])`,
    sumBelow(n),
  ],
  "definitions of one name": (n) => ["", `(x = one;\n${lines(n, () => "(x) = id(x) + 1;")} x)`, n + 1],
  "definitions in one chain": (n) => ["", `(${list(n, (i) => `x${i} = id(${i})`, ",\n")}; x${n - 1})`, n - 1],
  "definitions that look ahead": (n) => [
    "",
    `(${list(n, (i) => `x${i} = [() => x${(i + 1) % n}]`, ",\n")}; length((@x0)()))`,
    1,
  ],
  "unpacking commands": (n) => [lines(n, (i) => `(a${i}, b${i}) = (id(${i}), one);`), `a${n - 1} + b0`, n],
  functions: (n) => [lines(n, (i) => `f${i}(x) = x + ${i};`), `f${n - 1}(one)`, n],
  "functions that are each called once": (n) => [
    lines(n, (i) => `f${i}(x) = x + ${i};`),
    `total([${list(n, (i) => `f${i}(0)`)}])`,
    sumBelow(n),
  ],
  "functions that each call the last": (n) => [
    `f0(x) = x;\n${lines(n, (i) => `f${i + 1}(x) = 1 + f${i}(x);`)}`,
    `f${n}(0)`,
    n,
  ],
  "functions that each choose the last": (n) => [
    `f0(x) = x;\n${lines(n, (i) => `f${i + 1}(x) = (x >= 0 -> f${i}(x + 1); x + 2);`)}`,
    `f${n}(0)`,
    n,
  ],
  "functions that are each called twice": (n) => [
    `f0(x) = x;\n${lines(n, (i) => `f${i + 1}(x) = (x < 0 -> f${i}(0); f${i}(x + 1));`)}`,
    `f${n}(0)`,
    n,
  ],
  "functions that are each a tail call's target twice": (n) => [
    `f0(x) = x;\ng() = (${lines(n, (i) => `f${i + 1}(x) = (x < 0 -> f${i}(0); f${i}(x + 1));`)} f${n}(0));`,
    "id(g)()",
    n,
  ],
  "functions that tail-call each other": (n) => [
    "",
    `(${list(n, (i) => `f${i}(x) = (x == 0 -> ${i}; f${(i + 1) % n}(x - 1))`, ",\n")}; f0(${3 * n - 1}))`,
    n - 1,
  ],
  closures: (n) => [
    lines(n, (i) => `x${i} = id(${i}); f${i} = [() => x${i}];`),
    `total(map([${list(n, (i) => `@f${i}`)}], f => f()))`,
    sumBelow(n),
  ],
  "variables in one closure": (n) => [
    lines(n, (i) => `x${i} = id(${i});`),
    `id(() => total([${list(n, (i) => `x${i}`)}]))()`,
    sumBelow(n),
  ],
  choices: (n) => [`x = id(${n - 1});`, `(${lines(n, (i) => `x == ${i} -> ${i};`)} -1)`, n - 1],
  "choices that call": (n) => ["", `(${lines(n, (i) => `id(${i}) == ${n - 1} -> 1 + id(${i});`)} -1)`, n],
  "choices among definitions": (n) => [
    "",
    `(${lines(n, (i) => `x${i} = id(${i}); x${i} < 0 & yes -> x${i};`)} x0 + x${n - 1})`,
    n - 1,
  ],
  labels: (n) => ["", `(x = 0;\n${lines(n, (i) => `l${i}(x = x + 1):`)} x)`, n],
  "labels that loop": (n) => [
    "",
    `(x = 0;\n${lines(n, (i) => `l${i}(x = x, i = 0): i < 2 -> l${i}(x + 1, i + 1);`)} x)`,
    2 * n,
  ],
  "return chains": (n) => ["", `(${lines(n, (i) => `k${i} <:`)} one :> k0)`, 1],
  "return chains that escape": (n) => ["", `(${lines(n, (i) => `k${i} <: id(k${i});`)} one :> k0)`, 1],
  "ELIF arms": (n) => [
    `x = id(${n});`,
    `IF x == 0 THEN 0\n${lines(n, (i) => `ELIF x == ${i + 1} THEN id(${i + 1})`)} ENDI`,
    n,
  ],
  "WHEN arms": (n) => ["", `CASE id(${n - 1})\n${lines(n, (i) => `WHEN ${i} DO ${i}`)} ENDC`, n - 1],
  "IF blocks": (n) => [`x = 0;\n${lines(n, () => "IF yes THEN x := id(x) + 1 ENDI;")}`, "x", n],
  "WHILE loops": (n) => [`x = 0;\n${lines(n, (i) => `WHILE x <= ${i} DO x := id(x) + 1 ENDW;`)}`, "x", n],
  "FOR loops": (n) => [`x = 0;\n${lines(n, () => "FOR i UPTO 2 DO x := x + i ENDF;")}`, "x", n],

  "+": chain("+", () => "one", String),
  "+ of calls": chain("+", () => "id(1)", String),
  "+ of constants": chain("+", () => "1", String),
  "* of reals": chain(
    "*",
    () => "one * 1.0",
    () => "1.0",
  ),
  "/": chain(
    "/",
    () => "one",
    () => 1,
  ),
  "(|)": chain(
    "(|)",
    () => "one",
    () => 1,
  ),
  "(<<)": chain(
    "(<<)",
    (i) => (i === 0 ? "one" : "0"),
    () => 1,
  ),
  "<>": chain(
    "<>",
    (i) => `one * ${i}`,
    (n) => n - 1,
  ),
  MOD: chain(
    "MOD",
    (i) => (i === 0 ? "one" : "2"),
    () => 1,
  ),
  "==": chain(
    "==",
    () => "yes",
    () => "'1",
  ),
  "&": chain(
    "&",
    () => "yes",
    () => "'1",
  ),
  "& of calls": chain(
    "&",
    () => "id(yes)",
    () => "'1",
  ),
  "|": chain(
    "|",
    () => "no",
    () => "'0",
  ),
  "| of &": chain(
    "|",
    () => "yes & id(no)",
    () => "'0",
  ),
  AND: chain(
    "AND",
    () => "NOT no",
    () => "'1",
  ),
  OR: chain(
    "OR",
    () => "id(no)",
    () => "'0",
  ),
  "& in a condition": (n) => ["", `(${list(n, () => "id(yes)", " &\n")} -> 1; 0)`, 1],
  "| in a condition": (n) => ["", `(${list(n, () => "yes & no", " |\n")} -> 1; 0)`, 0],
  "#": (n) => ["", `total(${lines(n, (i) => `one * ${i} #`)} [])`, sumBelow(n)],
  "# of calls": (n) => ["", `total(${lines(n, (i) => `id(${i}) #`)} [])`, sumBelow(n)],
  "##": (n) => ["", `length(${list(n, () => 'id("ab")', " ##\n")})`, 2 * n],
  "{|}": (n) => ["", `length(${list(n, (i) => `{${i}}`, " {|}\n")})`, n],
  "=>": (n) => [`f = ${lines(n, (i) => `x${i} =>`)} x0;`, `fold(range(7, ${n + 7}), f, (g, x) => g(x))`, 7],
  "prefix -": (n) => ["", `${"- ".repeat(2 * n)}one`, 1],
  "prefix ~": (n) => ["", `(${"~ ".repeat(2 * n)}yes -> 1; 0)`, 1],
  "prefix .": (n) => ["", `@${". ".repeat(n)}range(0, ${n + 1})`, n],
  "prefix ABS": (n) => ["", `${"ABS ".repeat(n)}-one`, 1],
  "calls of a result": (n) => ["f() = f;", `is function(f${"()".repeat(n)})`, "'1"],

  "constant elements": (n) => ["", `total([${list(n, String)}])`, sumBelow(n)],
  "elements that are calls": (n) => ["", `total([${list(n, (i) => `id(${i})`, ",\n")}])`, sumBelow(n)],
  "elements of a set": (n) => ["", `length({${list(n, (i) => `id(${i})`, ",\n")}})`, n],
  "elements that are literals": (n) => ["", `length([${list(n, (i) => `[${i}, "s${i}", {${i}.0}]`, ",\n")}])`, n],
  "elements that are choices": (n) => ["", `total([${list(n, (i) => `(yes -> id(${i}); 0)`, ",\n")}])`, sumBelow(n)],
  "elements that are functions": (n) => ["", `length([${list(n, (i) => `x => x + ${i}`, ",\n")}])`, n],
  arguments: (n) => [
    `f(${list(n, (i) => `x${i}`)}) = x0 + x${n - 1};`,
    `f(${list(n, (i) => `id(${i})`, ",\n")}) + id(f)(${list(n, () => "0")})`,
    n - 1,
  ],
  "parameters that all stay live": (n) => [
    `f(${list(n, (i) => `x${i}`)}) = total([${list(n, (i) => `id(x${i})`)}]);`,
    `id(f)(${list(n, String)})`,
    sumBelow(n),
  ],
  "parameters of a label": (n) => [
    "",
    `(l(${list(n, (i) => `x${i} = id(${i})`)}): id(x0) < 2 -> l(${list(n, (i) => `x${(i + 1) % n}`)}); x${n - 1})`,
    1,
  ],
  "arguments of write": (n) => [`write(${list(n, () => 'id("")')});`, "one", 1],
  values: (n) => [
    `f() = (${list(n, (i) => `id(${i})`)});\n(${list(n, (i) => `x${i}`)}) = id(f)();`,
    `total([${list(n, (i) => `id(x${i})`)}])`,
    sumBelow(n),
  ],
};

/** A formula around another. The innermost is `one`, and so is the value of the whole. */
const NESTS = {
  "round brackets": (inner) => `(${inner})`,
  "right operands": (inner) => `0 + (${inner})`,
  sequences: (inner) => `@[${inner}]`,
  calls: (inner) => `id(${inner})`,
  "spread calls": (inner) => `id(${inner}...)`,
  definitions: (inner) => `(x = ${inner}; id(x))`,
  "branches of choices": (inner) => `(id(yes) -> ${inner}; 0)`,
  "branches that are operands": (inner) => `0 + (id(yes) & yes -> ${inner}; id(0))`,
  "ends of choices": (inner) => `(no -> 0; ${inner})`,
  conditions: (inner) => `(yes & ${inner} == 1 | no -> 1; 0)`,
  functions: (inner) => `id(() => id(1) * ${inner})()`,
  "local functions": (inner) => `(f(x) = 0 + ${inner}; id(f)(0))`,
  labels: (inner) => `(again(i = 0): i < 1 -> again(id(i) + 1); 0 + ${inner})`,
  "return chains": (inner) => `(k <: id(k); 0 + ${inner} :> k)`,
  try: (inner) => `try(() => ${inner}, error)`,
  BEGIN: (inner) => `BEGIN id(0); ${inner} END`,
  IF: (inner) => `IF id(yes) AND yes THEN 0 + ${inner} ELSE id(0) ENDI`,
  CASE: (inner) => `CASE id(2) WHEN 1 DO 0 WHEN 2 DO 0 + ${inner} ENDC`,
};

/** A command around others. The innermost adds 1 to `x`, once. */
const COMMAND_NESTS = {
  "IF commands": (inner) => `IF id(yes) AND yes THEN ${inner}; id(0) ENDI`,
  WHILE: (inner) => `WHILE id(x) < 1 AND yes DO ${inner} ENDW`,
  FOR: (inner) => `FOR i UPTO id(1) DO ${inner} ENDF`,
};

const nested = (n, wrap, innermost) => Array.from({ length: n }).reduce((inner) => wrap(`\n${inner}`), innermost);

const PLACES = {
  "at top level": (commands, formula) => `${commands}\nprint(${formula});\n`,
  "in a function": (commands, formula) => `main() = (${commands}\nprint(${formula}));\n`,
};

function inEachPlace(shapes) {
  return Object.entries(shapes).flatMap(([name, make]) =>
    Object.entries(PLACES).map(([place, assemble]) => [
      `${name} ${place}`,
      (n) => {
        const [commands, formula, value] = make(n);
        return { source: PRELUDE + assemble(commands, formula), output: `${value}\n` };
      },
    ]),
  );
}

const whole = (source, value) => ({ source: PRELUDE + source, output: `${value}\n` });
const keyword = (index) =>
  `K${[...index.toString(26)].map((digit) => String.fromCharCode(65 + parseInt(digit, 26))).join("")}`;

export const LONG = new Map([
  ...inEachPlace(ANYWHERE),
  [
    "top-level functions that tail-call each other",
    (n) =>
      whole(
        `${lines(n, (i) => `f${i}(x) = (x == 0 -> ${i}; f${(i + 1) % n}(x - 1));`)} print(f0(${3 * n - 1}));`,
        n - 1,
      ),
  ],
  [
    "rules",
    (n) =>
      whole(lines(n, (i) => `<эф> ::+ ${keyword(i)} ==> (${i}); x${i} = ${keyword(i)};`) + `print(x${n - 1});`, n - 1),
  ],
  [
    "lines of an ordinary program",
    (n) =>
      whole(
        lines(
          n,
          (i) =>
            `! Step ${i}.\nstep${i}(s) = (\n  empty(s) -> ${i};\n  rest = step${i}(.s);\n  IF @s > 1 THEN rest + 1 ELSE rest ENDI);`,
        ) + `print(step${n - 1}([1, 2]));`,
        n,
      ),
  ],
  [
    "code blocks",
    (n) => ({
      source: lines(n, (i) => `Prose.\n~~~ ПРОСТЕЦ\nx${i} = ${i};\n~~~`) + `\n~~~ ПРОСТЕЦ\nprint(x${n - 1});\n~~~\n`,
      output: `${n - 1}\n`,
    }),
  ],
]);

const mapValues = (object, change) => Object.entries(object).map(([name, value]) => [name, change(value)]);

export const DEEP = new Map(
  inEachPlace(
    Object.fromEntries([
      ...mapValues(NESTS, (wrap) => (n) => ["", nested(n, wrap, "one"), 1]),
      ...mapValues(COMMAND_NESTS, (wrap) => (n) => [`x = 0;\n${nested(n, wrap, "x := x + 1")};`, "x", 1]),
      ["sets", (n) => ["", `length(${nested(n, (inner) => `{${inner}}`, "one")})`, 1]],
    ]),
  ),
);
