// Generates programs on scalars, with what a naive model says that they print. In the model an integer is always a
// `bigint` and a real always a number, so it shares nothing with the bare and boxed forms of compiled code.
// Each piece of a program is its `text`, and `run`, which evaluates it on an object of variables.

class Failure extends Error {}

function fail() {
  throw new Failure();
}

const BITS = { Char: 8, Int: 32, Long: 64 };
const isInteger = (x) => typeof x === "bigint";
const fitted = (x, type) => (BigInt.asIntN(BITS[type], x) === x ? x : fail());

/** What something of a declared type holds when it is given `x`. */
const conformed = (x, type) => (!type ? x : type === "Double" ? Number(x) : isInteger(x) ? fitted(x, type) : fail());

/** What a variable that holds `old` holds when it is given `x`. */
const reassigned = (old, x) => (old === undefined ? x : !isInteger(old) ? Number(x) : isInteger(x) ? x : fail());

const floored = (x, y) => (y === 0n ? fail() : x / y - (x % y !== 0n && x < 0n !== y < 0n ? 1n : 0n));
const OPERATIONS = { "+": (x, y) => x + y, "-": (x, y) => x - y, "*": (x, y) => x * y, "/": (x, y) => x / y };
const COMPARISONS = { "<": (x, y) => x < y, ">=": (x, y) => x >= y, "==": (x, y) => x <= y && x >= y };

function calculate(x, sign, y) {
  if (sign === "//") return fitted(floored(x, y), "Long");
  if (sign === "%") return x - floored(x, y) * y;
  if (sign === "/" || !isInteger(x) || !isInteger(y)) return OPERATIONS[sign](Number(x), Number(y));
  return fitted(OPERATIONS[sign](x, y), "Long");
}

const spelled = (x) => (isInteger(x) ? `(${x})` : `(${x.toFixed(2)})`);
const literal = (x) => ({ text: spelled(x), run: () => x });
const typed = (name, type) => (type ? `${name}:${type}` : name);
const shown = (x) => `${isInteger(x) ? 1 : 0} ${Object.is(x, -0) ? "-0" : x}`;

const SHOW = `show(v) := { print(v ~ :Integer, " ", %{ return Object.is($v, -0) ? "-0" : String($v) %}) };`;

class Generator {
  functions = [];
  count = 0;

  constructor(seed) {
    this.state = Math.imul(seed, 0x9e3779b1) | 1;
  }

  below(limit) {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 0) % limit;
  }

  pick(...options) {
    return options[this.below(options.length)];
  }

  some(least, most, make) {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }

  type() {
    return this.pick(undefined, undefined, undefined, undefined, "Double", "Double", "Long", "Long", "Int", "Char");
  }

  integer() {
    if (this.below(4) > 0) return BigInt(this.below(12) - 3);
    const near = 2n ** this.pick(26n, 31n, 31n, 32n, 52n, 53n, 53n, 62n, 63n) + BigInt(this.below(5) - 2);
    return (near < 2n ** 63n ? near : near - 3n) * this.pick(1n, 1n, -1n);
  }

  number() {
    return this.below(5) < 3 ? this.integer() : Number(this.integer()) + this.pick(0, 0, 0.5, 0.25);
  }

  /** An integer, whatever it is made of. The model has `//` and `%` only for those. */
  whole(places, depth) {
    const { text, run } = this.below(2) ? literal(this.integer()) : this.expression(places, depth);
    const truncated = (x) => (Number.isFinite(x) ? BigInt.asIntN(64, BigInt(Math.trunc(x))) : fail());
    return { text: `:Long(${text})`, run: (vars) => ((x) => (isInteger(x) ? x : truncated(x)))(run(vars)) };
  }

  binary(a, sign, b) {
    return { text: `(${a.text} ${sign} ${b.text})`, run: (vars) => calculate(a.run(vars), sign, b.run(vars)) };
  }

  test(places, depth) {
    const [a, sign, b] = [this.expression(places, depth), this.pick("<", ">=", "=="), this.expression(places, 0)];
    return { text: `${a.text} ${sign} ${b.text}`, run: (vars) => COMPARISONS[sign](a.run(vars), b.run(vars)) };
  }

  call(places, depth) {
    const { name, parameters, run } = this.pick(...this.functions);
    const args = parameters.map(() => this.expression(places, depth));
    const isNamed = this.below(4) === 0;
    const texts = args.map(({ text }, index) => (isNamed ? `${parameters[index].text} = ${text}` : text));
    const callee = this.pick(name, name, name, `(${name},)[0]`);
    return { text: `${callee}(${texts.join(", ")})`, run: (vars) => run(args.map((each) => each.run(vars))) };
  }

  expression(places, depth = 2) {
    const part = () => this.expression(places, depth - 1);
    const whole = () => this.whole(places, depth - 1);
    const kind = this.below(depth > 0 ? 14 : 3);
    if (kind === 0) return literal(this.number());
    if (kind < 3) return this.pick(...places);
    if (kind < 6 && this.functions.length > 0) return this.call(places, depth - 1);
    if (kind < 10) return this.binary(part(), this.pick("+", "+", "-", "*", "*", "/"), part());
    if (kind === 10) return this.binary(whole(), this.pick("//", "%"), whole());
    if (kind === 11) return this.binary(this.binary(whole(), "*", whole()), "%", literal(this.integer()));
    const [a, b] = [part(), part()];
    if (kind === 12) {
      const negated = (x) => (isInteger(x) ? fitted(-x, "Long") : -x);
      return { text: `(-${a.text})`, run: (vars) => negated(a.run(vars)) };
    }
    const test = this.test(places, depth - 1);
    const text = `(){ [${test.text}] -> ${a.text}, [_] -> ${b.text} }`;
    return { text, run: (vars) => (test.run(vars) ? a : b).run(vars) };
  }

  /** A place that keeps its family, and its type if it has one. */
  variable(text, type) {
    const set = (vars, x) => (vars[text] = reassigned(vars[text], conformed(x, type)));
    return { text, type, run: (vars) => vars[text], set };
  }

  /** A field or an element, which keeps only its type. */
  element(text, type, key = text) {
    return { text, run: (vars) => vars[key], set: (vars, x) => (vars[key] = conformed(x, type)) };
  }

  assignment(places) {
    const [place, value] = [this.pick(...places.filter(({ set }) => set)), this.expression(places)];
    const sign = this.pick("", "", "+", "-", "*");
    const result = sign ? this.binary(place, sign, value) : value;
    return { text: `${place.text} ${sign}= ${value.text}`, run: (vars) => place.set(vars, result.run(vars)) };
  }

  /** A range, a dictionary or a tensor, and its elements. */
  list() {
    if (this.below(2)) {
      const [start, step] = [this.integer() / 2n, BigInt(this.pick(1, 2, -1, 2 ** 31))];
      const [first, stride] = this.below(3) ? [start, step] : [Number(start % 99n), Number(step) / 2];
      const cast = isInteger(first) ? BigInt : Number;
      const elements = this.some(0, 4, (index) => first + cast(index) * stride);
      return [[first, first + cast(elements.length) * stride, stride].map(spelled).join(".."), elements];
    }
    const make = this.pick(
      () => this.integer(),
      () => Number(this.number()),
    );
    const elements = this.some(1, 4, make);
    const text = `${elements.map(spelled)},`;
    return [this.pick(`(${text})`, `[${text}]`), elements];
  }

  walk(places) {
    const [x, rest] = [this.variable(`x${this.count}`), `rest${this.count++}`];
    const [list, elements] = this.list();
    const body = this.assignment([...places, ...[x, x].map(({ text, run }) => ({ text, run }))]);
    const test = this.pick(rest, `len(${rest}) > 0`);
    return {
      text: `${rest} := ${list}; [${test}] <<->> { ${x.text}, ${rest} := ... ${rest}; ${body.text} }`,
      run: (vars) => elements.forEach((element) => (x.set(vars, element), body.run(vars))),
    };
  }

  statement(places) {
    const kind = this.below(6);
    if (kind === 0) return this.walk(places);
    const body = this.assignment(places);
    if (kind > 2) return body;
    if (kind === 1) {
      const test = this.test(places, 1);
      return { text: `[${test.text}] -> { ${body.text} }`, run: (vars) => test.run(vars) && body.run(vars) };
    }
    const i = `i${this.count++}`;
    const text = `${i} := 0; [${i} < 3] <<->> { ${body.text}; ${i} += 1 }`;
    return { text, run: (vars) => [0, 1, 2].forEach(() => body.run(vars)) };
  }

  define(name) {
    const parameters = this.some(1, 2, (index) => this.variable(`p${index}`, this.type()));
    const [type, local, first] = [this.type(), this.variable("own"), this.expression(parameters, 1)];
    const places = [...parameters, local];
    const steps = this.some(0, 1, () => this.statement(places));
    const [test, early, last] = [this.test(places, 0), this.expression(places, 1), this.expression(places, 1)];
    const ending = this.pick(
      `[${test.text}] -> { --(${early.text})-- }; ${last.text}`,
      `[${test.text}] -> { ${early.text} }, [_] -> ${last.text}`,
    );
    function run(args) {
      const vars = {};
      parameters.forEach(({ set }, index) => set(vars, args[index]));
      local.set(vars, first.run(vars));
      for (const step of steps) step.run(vars);
      return conformed((test.run(vars) ? early : last).run(vars), type);
    }
    this.functions.push({ name, parameters, run });
    const heading = typed(`${name}(${parameters.map((each) => typed(each.text, each.type))})`, type);
    return `${heading} := { own := ${first.text}; ${steps.map(({ text }) => `${text}; `).join("")}${ending} };`;
  }

  /** The places of the main program, and the statements that create them. */
  data(vars) {
    const start = (place, type) => {
      const x = !type || type === "Double" ? this.number() : BigInt(this.below(9));
      return (place.set(vars, x), spelled(x));
    };
    const variables = this.some(3, 4, (index) => this.variable(`v${index}`, this.type()));
    const lines = variables.map((place) => `${typed(place.text, place.type)} := ${start(place, place.type)};`);
    const [fieldType, cellType] = [this.type(), this.pick("Int", "Long", "Double")];
    const fields = [this.element("d.a", fieldType), this.element("d.b")];
    lines.push(`d := (${typed("a", fieldType)} = ${start(fields[0], fieldType)}, b = ${start(fields[1])},);`);
    const cells = ["m[1][0]", "m[1, 0]", "m[-1][-2]"].map((text) => this.element(text, cellType, "cell"));
    lines.push(`m[2,2]:${cellType} := ${start(cells[0], cellType)};`);
    return [[...variables, ...variables, ...fields, this.element("d[1]", undefined, "d.b"), ...cells], lines];
  }

  program() {
    const definitions = this.some(1, 3, (index) => this.define(`f${index}`));
    const [vars, output] = [{}, []];
    const [places, lines] = this.data(vars);
    for (let count = 0; count < 8; count++) {
      const { text, run } = this.statement(places);
      const before = { ...vars };
      try {
        run(vars);
        lines.push(`${text};`);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        lines.push(`print((){{ ${text}; 0 }} ~ :Error);`);
        output.push("1");
      }
      for (const place of new Set(places.filter((each) => !Object.is(each.run(vars), each.run(before))))) {
        lines.push(`show(${place.text});`);
        output.push(shown(place.run(vars)));
      }
    }
    lines.push("show(v0);");
    output.push(shown(vars.v0));
    const main = this.below(2) ? lines : ["main() := {", ...lines, "}; main();"];
    return { source: [SHOW, ...definitions, ...main].join("\n"), output: output.join("\n") };
  }
}

export const scalarProgram = (seed) => new Generator(seed).program();
