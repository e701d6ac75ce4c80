/**
 * What the generator knows at one point of a program, and its dice.
 *
 * A kind is one of `DATA`, "array", "record", `{ parameters, results }` for a function, `{ takes }`
 * for a chain, or `{ holds }` for a variable that holds `'0` or a chain. A variable is `{ name, kind }`, with `fixed`
 * if assigning it could spoil termination, and `counter` if it is a function whose first argument bounds its recursion.
 * Such a function `isOpen` inside its own body, and `isLong` if it makes too many turns to branch as well.
 */

/** A "list" and a "set" hold numbers. */
const DATA = { integer: 10, real: 5, number: 4, logical: 2, list: 2, string: 1.5, character: 0.7, set: 0.5, any: 1 };
const FUNCTIONS = [
  { parameters: [], results: ["integer"] },
  { parameters: ["integer"], results: ["integer"] },
  { parameters: ["real"], results: ["real"] },
  { parameters: ["number", "integer"], results: ["number", "real"] },
  { parameters: ["integer"], results: [] },
];
export const ARRAY_SIZE = 4;

// Cyrillic names and names of two words check the columns of errors.
const STEMS = ["a", "b", "v", "x", "y", "шаг ", "итог", "new ", "k", "t"];

export const isData = (kind) => typeof kind === "string" && kind in DATA;

export function fits(kind, wanted) {
  if (wanted === "any") return isData(kind);
  if (wanted === "number") return kind === "integer" || kind === "real" || kind === "number";
  return kind === wanted || (typeof kind === "object" && JSON.stringify(kind) === JSON.stringify(wanted));
}

export const allFit = (kinds, wanted) =>
  kinds?.length === wanted.length && kinds.every((kind, i) => fits(kind, wanted[i]));

export class Context {
  /** `shared` is `{ random, names, taste }`. `size` is roughly how many nodes may be made here. */
  constructor(shared, variables, size, faultRate) {
    Object.assign(this, { shared, variables, size, faultRate });
  }

  #with(changes) {
    return Object.assign(new Context(), this, changes);
  }

  /** New variables hide those of the same name. */
  declare(...added) {
    const kept = this.variables.filter((old) => !added.some((variable) => variable.name === old.name));
    return this.#with({ variables: [...kept, ...added] });
  }

  sized(size) {
    return this.#with({ size: Math.max(0, size) });
  }

  /** The context of one of several parts. */
  part(parts = 2) {
    return this.sized((this.size - 1) / parts);
  }

  withFaults(faultRate) {
    return this.#with({ faultRate });
  }

  between(low, high) {
    return this.shared.random.nextInt(low, high);
  }

  chance(probability) {
    return this.shared.random.nextDouble() < probability;
  }

  pick(options) {
    return options[this.between(0, options.length - 1)];
  }

  /** Runs one of `[weight, make]`, where a weight may be false. If it gives nothing, another gets its turn. */
  oneOf(...options) {
    for (let open = options.filter(([weight]) => weight > 0); open.length > 0;) {
      let roll = this.shared.random.nextDouble() * open.reduce((sum, [weight]) => sum + weight, 0);
      const chosen = open.find(([weight]) => (roll -= weight) < 0) ?? open[0];
      const made = chosen[1]();
      if (made !== undefined) return made;
      open = open.filter((option) => option !== chosen);
    }
    return undefined;
  }

  times(low, high, make) {
    return Array.from({ length: this.between(low, high) }, make);
  }

  /** A variable that passes the test, more likely a near one. */
  find(test) {
    const found = this.variables.filter(test);
    return found.length === 0 ? undefined : this.pick(this.chance(0.6) ? found.slice(-3) : found);
  }

  /** How much this program likes a feature. Leaving features out lets the optimiser prove more about the rest. */
  likes(feature) {
    return (this.shared.taste[feature] ??= this.pick([0, 0, 1, 1, 1, 3]));
  }

  newName(stem = this.pick(STEMS)) {
    return `${stem}${++this.shared.names}`;
  }

  newVariable(kind = this.kind()) {
    return { name: this.newName(), kind };
  }

  dataKind() {
    const weightOf = (kind) => DATA[kind] * (kind === "integer" ? 1 : this.likes(kind));
    return this.oneOf(...Object.keys(DATA).map((kind) => [weightOf(kind), () => kind]));
  }

  kind() {
    return this.oneOf(
      [20, () => this.dataKind()],
      [this.likes("arrays"), () => "array"],
      [2 * this.likes("records"), () => "record"],
      [2 * this.likes("closures"), () => this.pick(FUNCTIONS)],
    );
  }

  results() {
    const count = this.oneOf([8, () => 1], [this.likes("tuples"), () => this.pick([0, 2, 2, 2, 3, 6])]);
    return this.times(count, count, () => this.kind());
  }
}
