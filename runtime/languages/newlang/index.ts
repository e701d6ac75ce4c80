/**
 * The part of the runtime that NewLang modules import. Its folders are layers: `values`, `tensors`, `operations`,
 * `foreign`. An operation that can fail takes its site last, and one whose count of operands varies takes an array.
 */
import { installDevtoolsFormatter } from "./foreign/devtools.ts";
import { furtherRussian } from "../../translations/further.ts";
import { MESSAGES, PHRASES } from "../../translations/ru/newlang.ts";
import { Complex } from "./values/scalars.ts";
import { toBytes } from "./values/strings.ts";
import { BUILT_IN_TYPES } from "./values/types.ts";

export { show } from "./values/display.ts";
export { makeValuesReadable } from "./values/previews.ts";
export { Dictionary } from "./values/dictionary.ts";
export { Real } from "./values/scalars.ts";
export { NONE } from "./values/value.ts";

export {
  arithmetic,
  bareArithmetic,
  boxed,
  concatenate,
  negate,
  plus,
  range,
  unboxed,
} from "./operations/arithmetic.ts";
export { callable, caught, defineFunction, extraArgument, interrupt, withArguments } from "./operations/calls.ts";
export { lenFunction, print, printFunction } from "./operations/calls.ts";
export { equals, equalsExactly, isOrdered, isTrue } from "./operations/comparison.ts";
export {
  construct,
  convert,
  defineType,
  filled,
  repeating,
  shaped,
  typedDictionary,
} from "./operations/construction.ts";
export { fillNext, finishFilling, isFull, startFilling } from "./operations/construction.ts";
export { FieldCache, mayWriteField, readField, writeField } from "./operations/field-caches.ts";
export { cell, element, select, setCell, setSelected, withElement } from "./operations/indexing.ts";
export { declared, dictionary, len, rest, taken, tensor, walkable } from "./operations/sequences.ts";
export { absent, conform, conformForGood, existing, read, reassigned, reassignedBare } from "./operations/typing.ts";
export { isOfType, resembles, resemblesExactly } from "./operations/typing.ts";

export { temporary } from "./tensors/temporaries.ts";
export { floorQuotient, floorRemainder, integerPower, productRemainder, realPower } from "./tensors/formulas.ts";

export { callOut } from "./foreign/boundary.ts";
export { exported, keepExported } from "./foreign/exports.ts";
export { callMathematics, importFromC, importFunction, importValue, mathematics } from "./foreign/imports.ts";

export const types = Object.fromEntries(BUILT_IN_TYPES);
export const bytes = toBytes;
export const imaginary = (part: number): Complex => new Complex(0, part);

installDevtoolsFormatter();
furtherRussian.push({ MESSAGES, PHRASES });
