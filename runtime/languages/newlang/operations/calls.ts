/** Calls whose callee the compiler does not know, and interruptions that pass through functions. */
import { asString, brief as briefOfHost, fail, machine, print as printInHost, type Site } from "../../../index.ts";
import { fromString, type Value as HostValue } from "../../../index.ts";
import { Dictionary } from "../values/dictionary.ts";
import { brief, show } from "../values/display.ts";
import { toBytes } from "../values/strings.ts";
import { ERROR_RUN_TIME, Type } from "../values/types.ts";
import {
  type Callable,
  callWith,
  type Code,
  NONE,
  type Signature,
  type Value,
  withSignature,
} from "../values/value.ts";
import { construct, copyWith } from "./construction.ts";
import { len } from "./sequences.ts";

/** The stack words that the frames between a caller and its callee take here. */
export const OWN_FRAMES = 60;

/** Makes a function of compiled code. The names are its own and its parameters', and the defaults follow. */
export function defineFunction([code, names, ...defaults]: readonly [Code, readonly string[], ...Value[]]): Callable {
  const isVariadic = names.at(-1) === "...";
  return withSignature(code, {
    name: names[0],
    parameters: names.slice(1, isVariadic ? -1 : undefined),
    defaults,
    isVariadic,
  });
}

/** Puts the arguments of a call in the order of the parameters, as Python does. */
export function arrange({ name, parameters, defaults, isVariadic }: Signature, args: Dictionary, site: Site): Value[] {
  const slots: (Value | undefined)[] = parameters.map(() => undefined);
  const others = new Dictionary([]);
  let unnamed = 0;
  for (let index = 0; index < args.size; index++) {
    const given = args.nameAt(index);
    const slot = given === "" ? unnamed++ : parameters.indexOf(given);
    if (slot >= 0 && slot < slots.length) {
      if (slots[slot] !== undefined) fail(site, `\`${name}\` got two values for \`${parameters[slot]}\``);
      slots[slot] = args.at(index);
    } else if (isVariadic) others.add(given, args.at(index));
    else if (given !== "") fail(site, `\`${name}\` has no parameter \`${given}\``);
    else fail(site, `\`${name}\` got too many arguments: ${args.size}, and it takes ${slots.length}`);
  }
  const required = parameters.length - defaults.length;
  const values = slots.map(
    (value, slot) =>
      value ?? defaults[slot - required] ?? fail(site, `\`${name}\` needs a value for \`${parameters[slot]}\``),
  );
  return isVariadic ? [...values, others] : values;
}

/** Gives the code that takes a dictionary of arguments, and does what calling this value does. */
export function withArguments(callee: Value, site: Site): Code {
  return (budget, given) => {
    const args = given as Dictionary;
    if (typeof callee !== "function")
      return callee instanceof Type ? construct(callee, args, site) : copyWith(callee, args, site);
    return callWith(budget - OWN_FRAMES, callee, arrange(callee.signature, args, site));
  };
}

/** The same for arguments that come one by one, with no names. */
export function callable(callee: Value, site: Site): Code {
  const code = withArguments(callee, site);
  return (budget, ...values) => code(budget, new Dictionary(values));
}

/** `$3` or `$name` for an argument that no parameter has taken. `key` is a name, or an index among the unnamed ones. */
export function extraArgument(others: Dictionary, key: string | number, spelling: string, site: Site): Value {
  const index = typeof key === "string" ? others.indexOf(key) : others.indexOfUnnamed(key);
  return index >= 0 ? others.at(index) : fail(site, `this call has no argument \`${spelling}\``);
}

export function print(values: readonly Value[], site: Site): Value {
  printInHost(
    values.map((value) => fromString(show(value, site))),
    site,
  );
  return NONE;
}

/** The predeclared functions, for a program that uses them as values. */
export const printFunction = withSignature((_, values) => print((values as Dictionary).allValues(), machine.site), {
  name: "print",
  parameters: [],
  defaults: [],
  isVariadic: true,
});
export const lenFunction = withSignature((_, value) => len(value, machine.site), {
  name: "len",
  parameters: ["x"],
  defaults: [],
  isVariadic: false,
});

/** The latest typed interruption. It travels as a run-time error, and a handler knows it by its message. */
let interruption: { readonly message: string; readonly value: Value } | undefined;

/** `--:Type(…)--` */
export function interrupt(value: Value, site: Site): never {
  interruption = { message: `interrupted by ${brief(value)}`, value };
  return fail(site, interruption.message);
}

/** The value of what a `(){{…}}` has caught, from what the runtime's `try` gives its handler. */
export function caught(error: HostValue): Value {
  const message = asString(error) ?? briefOfHost(error);
  return message === interruption?.message
    ? interruption.value
    : new Dictionary([toBytes(message)], [], ERROR_RUN_TIME);
}
