/** Holds the compiled program, in every mode, against the reference evaluator. */
import { MESSAGE_MARK } from "./generator/expressions.js";
import { printProgram } from "./print.js";
import { SOME_MESSAGE } from "./reference/chains.js";
import { childrenOf } from "./tree.js";

const BUILDS = [{}, { debug: true }, { optimise: false }];
/** The default; none, so that every call unwinds; and so little that frames are partly native and partly saved. */
const BUDGETS = [undefined, 0, 150];

const order = (a, b) => a.line - b.line || a.column - b.column;
const isWithin = (position, from, to) => order(from, position) <= 0 && order(position, to) <= 0;
const spelled = ({ line, column }) => `${line}:${column}`;

/** Where an error may be placed: `{ text, accepts(position) }`. Where the language fixes no one place, it is a range. */
function allowedPlace({ node, at, operand }, places) {
  if (node.origin) {
    const { start, end } = places.get(node.origin);
    const pieces = childrenOf(node.origin).map((child) => places.get(child));
    const isKeyword = (position) => !pieces.some((piece) => isWithin(position, piece.start, piece.end));
    return {
      text: `a keyword of the block at ${spelled(start)}`,
      accepts: (position) => isWithin(position, start, end) && (Boolean(operand) || isKeyword(position)),
    };
  }
  const place = places.get(node);
  if (at) return { text: spelled(place[at]), accepts: (position) => order(position, place[at]) === 0 };
  // A wrong count of values belongs to the formula that gave them, or to what wanted them.
  const [end] = [places.get(operand).end, place.sign ?? place.start].sort(order).slice(-1);
  return {
    text: `${spelled(place.start)} to ${spelled(end)}`,
    accepts: (position) => isWithin(position, place.start, end),
  };
}

function firstDifference(expected, actual) {
  const [left, right] = [expected, actual].map((text) => text.split("\n"));
  const index = left.findIndex((line, i) => line !== right[i]);
  const line = index < 0 ? left.length : index;
  return `line ${line + 1} of the output is ${JSON.stringify(right[line])}, not ${JSON.stringify(left[line])}`;
}

const CAUGHT = new RegExp(`^${MESSAGE_MARK}.*`, "gm");

function againstReference({ output, error }, reference, places) {
  const printed = output.replace(CAUGHT, MESSAGE_MARK + SOME_MESSAGE);
  if (printed !== reference.output.replace(CAUGHT, MESSAGE_MARK + SOME_MESSAGE)) {
    return firstDifference(reference.output, printed) + (error ? `; it ends with ${error}` : "");
  }
  if (!reference.failure) return error && `there should be no error, but: ${error}`;
  const allowed = allowedPlace(reference.failure, places);
  const [, line, column] = /^p\.prost:(\d+):(\d+): error: /.exec(error) ?? [];
  if (line && allowed.accepts({ line: Number(line), column: Number(column) })) return undefined;
  return `there should be an error at ${allowed.text}, but: ${error ?? "none"}`;
}

/** The wording of errors is the compiler's own, but no mode may change it, or their place. */
function againstFirstMode({ output, error }, first) {
  if (output !== first.output) return `unlike the optimised build, ${firstDifference(first.output, output)}`;
  return error === first.error ? undefined : `the error is\n  ${error}\nbut in the optimised build\n  ${first.error}`;
}

/** Describes the first mode in which the program goes wrong, if there is one. */
export async function findDisagreement(program, reference, runner) {
  const { source, places } = printProgram(program);
  let first;
  for (const options of BUILDS) {
    const mode = `With options ${JSON.stringify(options)}`;
    const { outcomes, fault } = await runner.run(source, options, BUDGETS);
    if (fault) return `${mode}: ${fault}`;
    for (const [i, outcome] of outcomes.entries()) {
      const problem = againstReference(outcome, reference, places) ?? againstFirstMode(outcome, (first ??= outcome));
      if (problem) return `${mode} and stack budget ${BUDGETS[i] ?? "as usual"}: ${problem}`;
    }
  }
  return undefined;
}
