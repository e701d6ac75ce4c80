/** `@import`: wraps a function of the C library or of a module, so that its calls are checked against a signature. */
import { fail, machine, resumedValue, save1, type Site, type Value as MachineValue } from "../../../index.ts";
import { unboxed } from "../operations/arithmetic.ts";
import { arrange, defineFunction, OWN_FRAMES } from "../operations/calls.ts";
import { convert } from "../operations/construction.ts";
import { conform } from "../operations/typing.ts";
import { Dictionary } from "../values/dictionary.ts";
import { brief } from "../values/display.ts";
import { Bytes } from "../values/strings.ts";
import { ANY, familyTakenBy, NONE_TYPE, POINTER, TENSOR, type Type } from "../values/types.ts";
import { type Callable, callWith, type Code, NONE, Pointer, type Value } from "../values/value.ts";
import { fromJavaScript } from "./boundary.ts";
import { callC } from "./c-library.ts";
import { REAL_FUNCTIONS } from "./mathematics.ts";

/** The names as `defineFunction` takes them, a type for each parameter and for the result, and the defaults. */
type Declaration = readonly [names: readonly string[], types: Dictionary, ...defaults: Value[]];

type Check = (result: Value) => Value;

/** `_` passes only for a pointer, as C's null. */
function checked(value: Value, type: Type, subject: string, site: Site): Value {
  if (value !== NONE || type === ANY || type === POINTER) return conform(value, type, subject, site);
  return fail(site, `${subject} is of type :${type.name}, and cannot be \`_\``);
}

/** Arrays come in as a dictionary, unless the signature asks for a tensor. */
function checkedResult(value: Value, type: Type, subject: string, site: Site): Value {
  const isTensor = value instanceof Dictionary && type === TENSOR;
  return type === NONE_TYPE ? NONE : checked(isTensor ? convert(TENSOR, value, site) : value, type, subject, site);
}

/** Makes the function that checks its arguments, and has `run` go on with them and with the check of the result. */
function guarded(
  [names, types, ...defaults]: Declaration,
  run: (budget: number, args: Dictionary, check: Check) => Value | undefined,
): Callable {
  const [name] = names;
  const count = types.size - 1;
  const subjects = names.slice(1).map((parameter) => `the parameter \`${parameter}\` of \`${name}\``);
  const code: Code = (budget, ...given) => {
    const { site } = machine;
    const own = given.slice(0, count).map((value, at) => checked(value, types.at(at) as Type, subjects[at], site));
    const args = new Dictionary(own);
    const others = given.at(count) as Dictionary | undefined;
    others?.allValues().forEach((value, at) => args.add(others.nameAt(at), value));
    return run(budget, args, (result) =>
      checkedResult(result, types.at(count) as Type, `the result of \`${name}\``, site),
    );
  };
  return defineFunction([code, names, ...defaults]);
}

export function importFromC(declaration: Declaration): Callable {
  const [[name], types] = declaration;
  const givesPointer = types.at(types.size - 1) === POINTER;
  return guarded(declaration, (_, args, check) => {
    if (args.hasNames()) fail(machine.site, `the C function \`${name}\` takes no names besides its parameters'`);
    const result = callC(name, args.allValues(), machine.site);
    return check(givesPointer && result instanceof Bytes ? new Pointer(result.codes || null) : result);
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
  const isChecked = types.at(types.size - 1) !== ANY;
  return guarded(declaration, (budget, args, check) => {
    const result = callWith(budget - OWN_FRAMES, callee, arrange(callee.signature, args, machine.site));
    if (!isChecked) return result;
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
