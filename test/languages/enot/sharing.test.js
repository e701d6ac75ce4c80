// Random programs that move values about, held against a model that copies at every step. ENOT_SEED and ENOT_COUNT make a longer run.
import { expect, test } from "vitest";
import { run, seeded } from "./support.js";

/** The parts of each type, as their selectors and their types. The model holds a value as an array of its parts. */
const PARTS = {
  целN: [],
  IC: [],
  Т: [
    [".x", "целN"],
    [".z", "IC"],
  ],
  О: [
    [".т", "Т"],
    [".м", "М"],
    [".н", "Н"],
  ],
  М: [
    ["[0]", "Т"],
    ["[1]", "Т"],
  ],
  Н: [
    ["[0]", "IC"],
    ["[1]", "IC"],
  ],
};
const TYPES = Object.keys(PARTS);
const PRELUDE = `тип Т = структ Т { x : целN; z : IC }; М = массив[2] Т; Н = массив[2] IC; О = структ О { т : Т; м : М; н : Н }`;

const zero = (type) => (PARTS[type].length === 0 ? [0] : PARTS[type].map(([, part]) => zero(part)));
const copy = (value) => structuredClone(value);
const fill = (to, from) =>
  from.forEach((part, index) => (Array.isArray(part) ? fill(to[index], part) : (to[index] = part)));
const withParts = (place) => [
  place,
  ...PARTS[place.type].flatMap(([selector, type], index) =>
    withParts({ text: place.text + selector, type, at: (frame) => place.at(frame)[index] }),
  ),
];

/** Each piece of the program comes with what it does in the model, as a function of a frame of variables. */
function generate(random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const times = (counts, make) => Array.from({ length: pick(counts) }, make);
  const [functions, output] = [[], []];
  let serial = 0;
  const variable = (type) => {
    const text = `v${serial++}`;
    return { text, type, at: (frame) => frame[text] };
  };
  const globals = TYPES.map(variable);
  const placeIn = (scope, type) => pick(pick([scope, scope.flatMap(withParts)]).filter((each) => each.type === type));

  function value(scope, type, depth) {
    const callee = pick(functions.filter((each) => each.type === type));
    if (depth > 0 && callee && random() < 0.5) {
      const args = callee.parameters.map(({ type, isReference }) =>
        isReference ? placeIn(scope, type) : value(scope, type, depth - 1),
      );
      return {
        text: `${callee.name}(${args.map(({ text }) => text)})`,
        at: (frame) => callee.call(args.map((each) => each.at(frame))),
      };
    }
    if (depth > 0 && type === "Т" && random() < 0.4) {
      const [x, z] = [value(scope, "целN", depth - 1), value(scope, "IC", depth - 1)];
      return { text: `Т{. x <- ${x.text}, z <- ${z.text} .}`, at: (frame) => [x.at(frame), z.at(frame)] };
    }
    const number = serial++;
    if (PARTS[type].length === 0 && random() < 0.5) return { text: `${number}`, at: () => [number] };
    const place = placeIn(scope, type);
    return { text: place.text, at: (frame) => copy(place.at(frame)) };
  }

  function statement(scope) {
    const type = pick(TYPES);
    const given = value(scope, type, 2);
    if (random() < 0.3) {
      const { text } = scope[scope.push(variable(type)) - 1];
      return { text: `перем ${text} : ${type} = ${given.text}`, run: (frame) => (frame[text] = given.at(frame)) };
    }
    const target = placeIn(scope, type);
    return { text: `${target.text} = ${given.text}`, run: (frame) => fill(target.at(frame), given.at(frame)) };
  }

  function body(scope) {
    const statements = times([1, 2, 4, 6], () => statement(scope));
    const shown = scope
      .slice(-4)
      .flatMap(withParts)
      .filter(({ type }) => PARTS[type].length === 0);
    const numbers = shown.map(({ text, type }) => (type === "IC" ? `целN(вещ_часть(${text}))` : text));
    return {
      text: `${statements.map(({ text }) => text).join("; ")}; печать(${numbers.join(", ' ', ")})`,
      run(frame) {
        for (const each of statements) each.run(frame);
        output.push(`${shown.map((place) => place.at(frame)).join(" ")}\n`);
      },
    };
  }

  const top = Object.fromEntries(globals.map(({ text, type }) => [text, zero(type)]));
  const texts = times([4], () => {
    const parameters = times([1, 2], () => ({ ...variable(pick(TYPES)), isReference: random() < 0.25 }));
    const [scope, type, name] = [[...globals, ...parameters], pick(TYPES), `f${serial++}`];
    const [inner, result] = [body(scope), value(scope, type, 1)];
    function call(args) {
      const frame = { ...top, ...Object.fromEntries(parameters.map(({ text }, index) => [text, args[index]])) };
      inner.run(frame);
      return result.at(frame);
    }
    functions.push({ name, type, parameters, call });
    const heads = parameters.map(({ text, type, isReference }) => `${text} : ${isReference ? "ссылочка " : ""}${type}`);
    return `фун ${name}(${heads.join("; ")}) : ${type} { ${inner.text}; вернуть ${result.text} }`;
  });
  const main = body([...globals]);
  for (let turn = 0; turn < 3; turn++) main.run({ ...top });
  const declarations = globals.map(({ text, type }) => `перем ${text} : ${type}`);
  const source = [PRELUDE, ...declarations, ...texts, `шапка фун г() : ничего { для i = 1, 3 { ${main.text} } }`];
  return { source: source.join("\n"), out: output.join("") };
}

test("no program can tell that copies are left out", { timeout: 600_000 }, async () => {
  const random = seeded(Number(process.env.ENOT_SEED ?? 1));
  for (let round = 0; round < Number(process.env.ENOT_COUNT ?? 10); round++) {
    const { source, out } = generate(random);
    expect(await run(source, { debug: round % 4 === 3 }), source).toMatchObject({ out, err: "" });
  }
});
