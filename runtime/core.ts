/**
 * All that the runtime exports, except the library functions that are written in ПРОСТЕЦ. Those are compiled code
 * themselves, and import this file where other modules import `index.ts`.
 */

// Representation
export { Foreign, Real, type Procedure, type Site, type Value } from "./representation/value.ts";
export { fromBigInt, real, toBigInt } from "./representation/numbers.ts";
export { Char, character } from "./representation/characters.ts";
export { asString, cons, EMPTY, EMPTY_TEXT, fromArray, fromString, toArray } from "./representation/sequences.ts";
export { list, strings } from "./representation/constants.ts";
export { hasSequenceClass, ReleasedCell as Cell } from "./representation/sequences.ts";
export { setElements, setOf } from "./representation/sets.ts";
export { arrayOfValues, MutableArray } from "./representation/arrays.ts";
export { Chain } from "./representation/chain.ts";
export { equal, unequal } from "./representation/equality.ts";
export { brief, inspect, show } from "./representation/display.ts";

// The machine
export { machine, RESUME, setStackBudget, VALUES } from "./machine/machine.ts";
export { fewValues, noValues, resultOf, valuesOf } from "./machine/results.ts";
export { Box, RealBox, sessionVariable } from "./machine/variables.ts";

// Errors
export { fail, ProstetsError, unset } from "./errors/errors.ts";
export { wrongArguments, wrongCount, wrongResult } from "./errors/counts.ts";
export { unpackSites } from "./errors/packed-sites.ts";
export { Exit } from "./errors/exit.ts";

// Operations
export { atSite } from "./operations/slow-paths.ts";
export { toDouble } from "./operations/operands.ts";
export * from "./operations/arithmetic.ts";
export * from "./operations/integers.ts";
export * from "./operations/modular.ts";
export * from "./operations/comparison.ts";
export * from "./operations/sequences.ts";
export * from "./operations/concatenation.ts";
export * from "./operations/sets.ts";
export * from "./operations/set-algebra.ts";

// Control
export {
  admit,
  apply,
  callable,
  callee,
  capture,
  condition,
  deferred,
  deferredIfSpent,
  enter,
  jump,
  jumpAndCall,
  notLogical,
} from "./control/calls.ts";
// Built modules call them `suspend` and `decline`, so those names are part of the stored format.
export { repeatCall as suspend, repeatOrRejectCall as decline } from "./control/calls.ts";
export { resumedValue, save1, save2, save4, save8 } from "./control/unwinding.ts";
export { captureInto, openChain, switchChains, switchWithNone } from "./control/switches.ts";
export { withEscape } from "./control/escape.ts";
export { readerOf, unseen, writerOf } from "./control/debug/glue.ts";
export { callFrom } from "./control/debug/activation.ts";
export { chainBody, debugFunction, outline, peek } from "./control/debug/functions.ts";
export { libraryValue } from "./control/library-values.ts";
export { resetMachine } from "./control/reset.ts";
export { limitPendingCalls } from "./control/depth.ts";

// The host
export { flushOutput, redirectOutput, writeError } from "./host/output.ts";
export { redirectInput } from "./host/input.ts";
export { formatError, setTranslation } from "./host/report.ts";
export { isFromProgram, reportUncaughtErrors } from "./host/uncaught.ts";
export { lineCounter } from "./host/coverage.ts";
export { installDevtoolsFormatter } from "./host/devtools.ts";

// JavaScript
export { invokeForEffect, invokeNamed } from "./javascript/named-properties.ts";
export { superviseEntries } from "./javascript/host-call.ts";

// Modules
export { load, run, runMain } from "./modules/module.ts";
export {
  importModule,
  link,
  links,
  offerFunction,
  offerFunctions,
  offerVariable,
  showVariable,
} from "./modules/link.ts";
export { setProgram } from "./modules/program.ts";
export { RUNTIME_VERSION } from "./modules/version.ts";
export { exportValue, exportVariable, noteAssignment } from "./modules/exports.ts";
export { importJavaScript, importUntagged } from "./modules/javascript-imports.ts";

// Debuggers
export { addText, debugRecord, prepareForDebugger, putTextFirst } from "./debugger/index.ts";

// The library
export * from "./library/input-output.ts";
export * from "./library/conversion.ts";
export * from "./library/mathematics.ts";
export * from "./library/sequences.ts";
export * from "./library/strings.ts";
export * from "./library/mutable.ts";
export * from "./library/records.ts";
export * from "./library/kinds.ts";
export * from "./library/control.ts";
export { rethrow } from "./library/caught-errors.ts";
export * from "./library/javascript.ts";

// For the parts of the runtime, which are always of the same build as this file
export { checkCellCount, tooLarge, withinLimits, wrongKind } from "./errors/faults.ts";
export { sequenceOperand } from "./operations/operands.ts";
export { countArgument, stringArgument } from "./library/arguments.ts";
export { compare as compareInSetOrder } from "./representation/order.ts";
export { nextLine } from "./host/input.ts";
export { writeOutput } from "./host/output.ts";
export { showReal } from "./representation/spelling.ts";
export { runHostCall } from "./javascript/host-call.ts";
export { beginCallOut, endCallOut } from "./javascript/call-out.ts";
export { same } from "./representation/equality.ts";
export { fieldName } from "./representation/spelling.ts";
export { entriesOf, type Table, valueAt } from "./representation/tables.ts";
export { isInputRedirected, restOfInput } from "./host/input.ts";
export { toJavaScript } from "./javascript/convert.ts";
