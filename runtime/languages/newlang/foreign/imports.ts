/** `@import`: wraps a function of the C library or of a module, so that its calls are checked against a signature. */
import { fail, machine, resumedValue, save1, type Site, type Value as MachineValue } from "../../../index.ts";
import { unboxed } from "../operations/arithmetic.ts";
import { arrange, defineFunction, OWN_FRAMES } from "../operations/calls.ts";
import { convert } from "../operations/construction.ts";
import { conform } from "../operations/typing.ts";
import { Dictionary } from "../values/dictionary.ts";
import { brief } from "../values/display.ts";
import { Bytes } from "../values/strings.ts";
import { ANY, ElementType, familyTakenBy, NONE_TYPE, POINTER, TENSOR, type Type } from "../values/types.ts";
import { type Callable, callWith, type Code, NONE, Pointer, type Value } from "../values/value.ts";
import { fromJavaScript } from "./boundary.ts";
import { functionOfC } from "./c-library.ts";
import { REAL_FUNCTIONS } from "./mathematics.ts";

/** The names as `defineFunction` takes them, a type for each parameter and for the result, and the defaults. */
type Declaration = readonly [names: readonly string[], types: Dictionary, ...defaults: Value[]];

type Check = (result: Value) => Value;

/** `_` passes only for a pointer, as C's null. */
function checked(value: Value, type: Type, subject: string, site: Site): Value {
  if (type instanceof ElementType && type.family === "integer" && Number.isSafeInteger(value)) {
    if ((value as number) >= type.least && (value as number) <= type.greatest) return value;
  }
  if (value !== NONE || type === ANY || type === POINTER) return conform(value, type, subject, site);
  return fail(site, `${subject} is of type :${type.name}, and cannot be \`_\``);
}

/** Arrays come in as a dictionary, unless the signature asks for a tensor. */
function checkedResult(value: Value, type: Type, subject: string, site: Site): Value {
  const isTensor = value instanceof Dictionary && type === TENSOR;
  return type === NONE_TYPE ? NONE : checked(isTensor ? convert(TENSOR, value, site) : value, type, subject, site);
}

/** Makes a function that checks its arguments, and has `run` go on with them and with those that `...` has taken. */
function guarded(
  [names, types, ...defaults]: Declaration,
  run: (budget: number, values: Value[], others: Dictionary | undefined) => Value | undefined,
): Callable {
  const parameters = types.allValues().slice(0, -1) as Type[];
  const subjects = names.slice(1).map((parameter) => `the parameter \`${parameter}\` of \`${names[0]}\``);
  const code: Code = (budget, ...values) => {
    const { site } = machine;
    const others = values.length > parameters.length ? (values.pop() as Dictionary) : undefined;
    for (let at = 0; at < values.length; at++) values[at] = checked(values[at], parameters[at], subjects[at], site);
    return run(budget, values, others);
  };
  return defineFunction([code, names, ...defaults]);
}

export function importFromC(declaration: Declaration): Callable {
  const [[name], types] = declaration;
  const [type, subject, run] = [types.at(types.size - 1) as Type, `the result of \`${name}\``, functionOfC(name)];
  return guarded(declaration, (_, values, others) => {
    const { site } = machine;
    if (others?.hasNames()) fail(site, `the C function \`${name}\` takes no names besides its parameters'`);
    const result = run(others ? values.concat(others.allValues()) : values, site);
    const isPointer = type === POINTER && result instanceof Bytes;
    return checkedResult(isPointer ? new Pointer(result.codes || null) : result, type, subject, site);
  });
}

/** Resumes the check of a result, if the call has unwound. */
function resumeCheck(): MachineValue {
  return (machine.frame!.a as Check)(resumedValue() as Value) as MachineValue;
}

/** The export comes as JavaScript sees it. */
export function importFunction([target, ...declaration]: readonly [unknown, ...Declaration], site: Site): Callable {
  const [[name], types] = declaration;
  const callee = fromJavaScript(target, site);
  if (typeof callee !== "function") return fail(site, `the export \`${name}\` is no function, but ${brief(callee)}`);
  const [type, subject] = [types.at(types.size - 1) as Type, `the result of \`${name}\``];
  return guarded(declaration, (budget, values, others) => {
    const caller = machine.site;
    const args = new Dictionary(values);
    others?.allValues().forEach((value, at) => args.add(others.nameAt(at), value));
    const result = callWith(budget - OWN_FRAMES, callee, arrange(callee.signature, args, caller));
    if (type === ANY) return result;
    const check: Check = (value) => checkedResult(value, type, subject, caller);
    return result === undefined ? save1(resumeCheck, 0, check) : check(result);
  });
}

/** `@import('name:Type', path)`. Arrays become a tensor if the type is one of numbers. */
export function importValue(target: unknown, type: Type, name: string, site: Site): Value {
  const value = fromJavaScript(target, site);
  const isTensor = value instanceof Dictionary && familyTakenBy(type) !== undefined;
  return checked(isTensor ? convert(TENSOR, value, site) : value, type, `the export \`${name}\``, site);
}

/** Compiled code calls these itself for arguments that are JavaScript numbers. */
export const mathematics = Object.fromEntries(REAL_FUNCTIONS);

/** The other case of such a call, whose result is held bare. */
export function callMathematics([callee, ...args]: readonly Value[], site: Site): Value {
  machine.site = site;
  return unboxed((callee as Callable)(0, ...args)!);
}
