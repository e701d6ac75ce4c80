// Changes programs at random. Most changes keep tokens and brackets whole, so that many inputs reach the later stages.

/** Mulberry32, with helpers. */
export function randomSource(seed) {
  let state = seed;
  function below(bound) {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) % bound;
  }
  return { below, pick: (items) => items[below(items.length)] };
}

/** A rough reading that is independent of the compiler's. A token keeps the space after it. */
const KINDS = {
  comment: /!.*/u,
  metaname: /<(?:\p{Ll}+(?: \d+)?)>/u,
  constant: /"(?:~.|[^"~\n])*"|'(?:~.|[^'~\n])'|'[01]|\d[\w.']*/u,
  name: /[\p{Ll}\p{Lo}_][\p{Ll}\p{Lo}\p{M}\d_]*(?: [\p{Ll}\p{Lo}\p{M}\d_]+)*/u,
  keyword: /\p{Lu}+/u,
  punctuation: /~~~|::\+|==>|=>|->|:=|<:|:>|\.\.\.|[;,:]|=(?!=)/u,
  operator: /[({[][-+*/\\&|^~<>=]+[)}\]]|><|<>|##|[<>=/]=|[-+*/<>&|#~@.]/u,
  open: /[([{]/u,
  close: /[)\]}]/u,
  other: /[^]/u,
};
const TOKEN = new RegExp(
  `(?:${Object.entries(KINDS)
    .map(([kind, { source }]) => `(?<${kind}>${source})`)
    .join("|")})\\s*`,
  "gu",
);

export function tokensOf(text) {
  return [...text.matchAll(TOKEN)].map((match) => ({
    text: match[0],
    kind: Object.keys(KINDS).find((kind) => match.groups[kind] !== undefined),
  }));
}

/** Each puts a formula `□` where the compiler must treat it otherwise. */
const WRAPPERS = [
  ...["(k <: □)", "(k <: □ :> k)", "(k <: k(□))", "(k <: [k]; □)", "(□ :> □)", "(() => □)()", "(x => □)", "await(□)"],
  ...["(x = □; x)", "(x = □; x := x; () => x)", "((x, y) = □; y)", "(x = y, y = □; x)", "(□; □)", "(□, □)", "(□; ())"],
  ...["(f() = □; f())", "(f() = □; □ -> f(); f())", "(f(x) = g(x), g(x) = (x -> f(□); x); f(□))", "(x := □)"],
  ...[
    "(l(x = □): x -> l(□); x)",
    "(l(): □; l())",
    "(□ -> □; □)",
    "(□ & □)",
    "(□ | □)",
    "(~□)",
    "(□ + 0.5)",
    "(□ (\\) 0)",
  ],
  ...["[□, □]", "{□}", "(□ # □)", "print(□...)", "□(□)", "try(() => □, e => □)", "map(□, x => □)", "error(□)", "()"],
  ...["IF □ THEN □ ENDI", "IF □ THEN □ ELIF □ THEN □ ELSE □ ENDI", "CASE □ WHEN □ DO □ ENDC", "WHILE □ DO □ ENDW"],
  ...["FOR i FROM □ UPTO □ RESULT □ DO □ ENDF", "ДЛЯ i ДО □ ЦИКЛ () => i КЦ", "(ABS □)"],
  ...[
    "{a = □}",
    '{a b = □, "__proto__" = □}.a b',
    "□.a",
    '□."0".b',
    "□.f(□)",
    "□.f(□...).a",
    "(□.a := □)",
    "(□.a.b := □; □)",
  ],
  ...["{f = x => □}.f(□)", "([x, y] = □; x)", "([x] = [□]; x := x; () => x)", "FOR i FROM □ DOWNTO □ DO □ ENDF"],
];

const ODDITIES = [
  ...[
    "\0",
    "\t",
    "\r",
    "\r\n",
    "\n",
    "\\\n",
    "~\n",
    "\u00a0",
    "\u2028",
    "\ufeff",
    "\u0301",
    "\u202e",
    "\ud800",
    "😀",
    "ǅ",
    "字",
    "ʰ",
    "\u3164",
  ],
  ...[
    "\n~~~\n",
    "\n~~~ ПРОСТЕЦ\n",
    "\n```\n",
    "#!",
    "'",
    '"',
    "«",
    "»",
    "‹",
    "›",
    "~",
    "~0;",
    "~55296;",
    "~16'110000;",
  ],
  ...[
    "1e999",
    "1e-999",
    "9007199254740993",
    "37'z",
    "2'2",
    "007",
    "0.0",
    "1*10^",
    "(<<) 99999999999",
    "_",
    "main",
    "вход",
  ],
  ...[
    "then",
    "default",
    "arguments",
    "eval",
    "__proto__",
    "undefined",
    "IMPORT",
    'IMPORT "./library.prost";',
    "<итд 0>",
    ".a",
    "{a =",
    "DOWNTO",
  ],
];

/** The ranges of tokens that look like whole formulas: a constant, or a name or a bracket with the calls after it. */
function formulasOf(tokens) {
  const closers = new Map();
  const open = [];
  tokens.forEach(({ kind }, index) => {
    if (kind === "open") open.push(index);
    if (kind === "close" && open.length > 0) closers.set(open.pop(), index);
  });
  return tokens.flatMap(({ kind }, start) => {
    if (kind !== "name" && kind !== "constant" && !closers.has(start)) return [];
    if (["name", "close"].includes(tokens[start - 1]?.kind)) return [];
    let end = (closers.get(start) ?? start) + 1;
    while (closers.has(end)) end = closers.get(end) + 1;
    return /^(=>?|:=?|<:)\s*$/.test(tokens[end]?.text ?? "") ? [] : [[start, end]];
  });
}

const textOf = (tokens) => tokens.map(({ text }) => text).join("");
const replaced = (tokens, [start, end], text) => textOf(tokens.slice(0, start)) + text + textOf(tokens.slice(end));

function anyRange(tokens, random, longest) {
  const start = random.below(tokens.length);
  return [start, start + random.below(longest + 1)];
}

const anyFormula = (tokens, random) => random.pick(formulasOf(tokens)) ?? anyRange(tokens, random, 1);
const formulaText = (tokens, random) => textOf(tokens.slice(...anyFormula(tokens, random)));

function wrap(tokens, random) {
  const range = anyFormula(tokens, random);
  const own = textOf(tokens.slice(...range));
  const text = random.pick(WRAPPERS).replaceAll("□", () => (random.below(4) ? own : formulaText(tokens, random)));
  return replaced(tokens, range, ` ${text} `);
}

function swapToken(tokens, random, donor) {
  const index = random.below(tokens.length);
  const { kind } = tokens[index];
  const alike = (kind === "name" ? tokens : [...tokens, ...donor]).filter((token) => token.kind === kind);
  return replaced(tokens, [index, index + 1], random.pick(alike).text);
}

const GENTLE = [
  wrap,
  wrap,
  wrap,
  swapToken,
  swapToken,
  (tokens, random) => replaced(tokens, anyFormula(tokens, random), formulaText(tokens, random)),
  (tokens, random, donor) => (random.below(2) ? `${textOf(donor)}\n${textOf(tokens)}` : wrap(donor, random)),
];

const ROUGH = [
  (tokens, random) => replaced(tokens, anyRange(tokens, random, 4), ""),
  (tokens, random) => textOf(tokens).slice(0, random.below(textOf(tokens).length)),
  (tokens, random) => replaced(tokens, anyRange(tokens, random, 1), random.pick(ODDITIES)),
  (tokens, random, donor) =>
    replaced(tokens, anyRange(tokens, random, 3), textOf(donor.slice(...anyRange(donor, random, 8)))),
  (tokens, random) => {
    const range = anyRange(tokens, random, 6);
    return replaced(tokens, range, textOf(tokens.slice(...range)).repeat(random.pick([2, 2, 2, 3, 5, 60])));
  },
  (tokens, random) => {
    const characters = textOf(tokens).split("");
    characters.splice(
      random.below(characters.length),
      random.below(2),
      random.pick(random.below(2) ? ODDITIES : characters),
    );
    return characters.join("");
  },
];

/** The bytes of one of the programs, which are given as tokens, after a few changes. */
export function mutate(programs, random) {
  // A change means more to a short program, which is also quicker to try.
  let [tokens] = [0, 1, 2].map(() => random.pick(programs)).sort((a, b) => a.length - b.length);
  if (random.below(8) === 0) tokens = random.pick(programs);
  let text = textOf(tokens);
  const changes = random.pick([GENTLE, [...GENTLE, ...ROUGH], ROUGH]);
  for (let count = random.pick([1, 1, 2, 2, 3, 6]); count > 0 && text !== ""; count--) {
    text = random.pick(changes)(tokens, random, random.pick(programs));
    if (count > 1) tokens = tokensOf(text);
  }
  const bytes = Buffer.from(text, random.below(30) ? "utf8" : "utf16le");
  if (random.below(30) === 0) bytes[random.below(bytes.length)] = random.below(256);
  return bytes;
}
