/** What compiled modules import. A newer runtime runs every older module, so no name is ever taken away. */

// Values
export { Foreign, Real, type Procedure, type Site, type Value } from "./values/value.ts";
export { fromBigInt, real, toDouble } from "./values/numbers.ts";
export { Char, character } from "./values/characters.ts";
export { asString, Cell, EMPTY, EMPTY_TEXT, fromArray, fromString, toArray } from "./values/sequences.ts";
export { insert, member, setElements, setOf, without } from "./values/sets.ts";
export { brief, show } from "./values/display.ts";
export { installDevtoolsFormatter } from "./values/devtools.ts";

// Operators
export * from "./values/arithmetic.ts";
export * from "./values/integers.ts";
export * from "./values/comparison.ts";
export { equal, sequenceEqual, sequenceUnequal, unequal } from "./values/equality.ts";
export { head, prepend, tail } from "./values/sequences.ts";
export { concatenate } from "./values/concatenation.ts";
export * from "./values/set-algebra.ts";

// The host
export { flushOutput, redirectOutput, writeError } from "./host/output.ts";
export { redirectInput } from "./host/input.ts";

// Control
export { Chain, machine, RESUME, setStackBudget, VALUES } from "./control/machine.ts";
export { apply, callable, capture, decline, jump, jumpAndCall } from "./control/calls.ts";
export { notLogical, suspend, wrongArguments } from "./control/calls.ts";
export { resumedValue } from "./control/frames.ts";
export { save1, save2, save4, save8 } from "./control/unwinding.ts";
export { withEscape } from "./control/escape.ts";
export { fewValues, noValues, resultOf, valuesOf, wrongCount, wrongResult } from "./control/results.ts";
export { Box, sessionVariable } from "./control/variables.ts";
export { libraryValue } from "./control/library-values.ts";
export { ProstetsError, unset } from "./control/errors.ts";
export { formatError } from "./control/report.ts";
export { resetMachine } from "./control/reset.ts";
export { superviseEntries } from "./control/trampoline.ts";
export { limitPendingCalls } from "./control/depth.ts";
export { Exit } from "./control/exit.ts";

// Modules
export { load, run } from "./modules/module.ts";
export { importModule, link, offerFunction, offerVariable } from "./modules/link.ts";
export { setProgram } from "./modules/program.ts";
export { RUNTIME_VERSION } from "./modules/version.ts";
export { exportValue, exportVariable, importJavaScript } from "./javascript/exports.ts";

// The library
export * from "./library/input-output.ts";
export * from "./library/conversion.ts";
export * from "./library/mathematics.ts";
export * from "./library/sequences.ts";
export * from "./library/mutable.ts";
export * from "./library/kinds.ts";
export { raise } from "./control/errors.ts";
export { exit } from "./control/exit.ts";
export { tryCall } from "./control/try.ts";
export { awaitValue } from "./control/await.ts";
export { construct, globalValue, invoke } from "./javascript/objects.ts";
export { NULL } from "./javascript/convert.ts";
// Last, because it is compiled code, which imports all of the above from this file as it loads.
export * from "./library/higher-order.ts";
