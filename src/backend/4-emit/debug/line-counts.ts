/**
 * Lets a coverage tool count the lines of a debug build. V8 counts blocks of the output, which follow neither the
 * source's order nor its lines, and it loses count after a `?:`. But it counts the calls of a function exactly. So
 * each line has a marker: an empty function that is mapped to the whole line. `runtime/host/coverage.ts` calls it.
 *
 *     x = $ran?.(4, 0) ?? n + 1;     …     function $lines() { return [[() => 0, 4], …]; }
 *
 * The markers stand last in the module, since c8 lets a later count overrule an earlier one.
 */
import type * as js from "estree";
import type { SourceFile } from "../../../base/source-file.ts";
import type { Place, Program } from "../../../core/tree.ts";
import { type Node, partsOf, visit } from "../../../core/walk.ts";
import * as b from "../builders.ts";
import type { ModuleContext } from "../context.ts";

type Statement = b.Traced<js.Statement>;

const COUNTER = b.name("$ran");
const MARKERS = b.name("$lines");

/** Has each statement that stands for a line tell the counter. Inner functions have had their turn. */
export function countLines(context: ModuleContext, statements: readonly Statement[]): js.Statement[] {
  return statements.flatMap((statement) => {
    const { origin } = statement;
    // A line that starts with a function counts as run when that is called.
    const isCounted = origin?.offset !== undefined && origin.role !== "closure";
    const inner = (body: js.Statement): js.Statement => {
      const counted = countLines(context, [body]);
      return counted.length === 1 ? counted[0] : b.block(counted);
    };
    const first = (value: js.Expression): js.Expression =>
      isCounted ? b.logical(noteRun(context, origin.offset!), "??", value) : value;

    switch (statement.type) {
      case "BlockStatement":
        return { ...statement, body: countLines(context, statement.body) };
      case "LabeledStatement":
        return { ...statement, body: inner(statement.body) };
      case "ForStatement":
        return {
          ...statement,
          body: inner(statement.body),
          update: statement.update && countTurns(context, statement.update),
        };
      case "IfStatement": {
        const { test, consequent, alternate } = statement;
        return {
          ...statement,
          test: first(test),
          consequent: inner(consequent),
          alternate: alternate && inner(alternate),
        };
      }
      case "ExpressionStatement":
        return { ...statement, expression: inValue(statement.expression, first) };
      case "ReturnStatement":
        return { ...statement, argument: first(statement.argument ?? b.UNDEFINED) };
      case "VariableDeclaration": {
        const [head, ...others] = statement.declarations;
        return head.init ? { ...statement, declarations: [{ ...head, init: first(head.init) }, ...others] } : statement;
      }
      default:
        if (!isCounted) return statement;
        return [b.from(origin, b.statement(noteRun(context, origin.offset!))), { ...statement, origin: undefined }];
    }
  });
}

/** A loop's head has its stop in the update clause, which each turn passes: see `loops.ts`. */
function countTurns(context: ModuleContext, update: b.Traced<js.Expression>): js.Expression {
  const offset = update.origin?.offset;
  if (offset === undefined || update.type !== "UnaryExpression") return update;
  return { ...update, argument: inValue(update.argument, (value) => b.logical(noteRun(context, offset), "??", value)) };
}

function inValue(node: js.Expression, change: (value: js.Expression) => js.Expression): js.Expression {
  return node.type === "AssignmentExpression" ? { ...node, right: change(node.right) } : change(node);
}

/** The expression that counts a run of the line with this offset. It gives `undefined`. */
function noteRun(context: ModuleContext, offset: number): js.Expression {
  if (!context.constants.has(COUNTER))
    context.constants.set(COUNTER, [COUNTER, context.call("lineCounter", [MARKERS])]);
  const { line, index } = context.lines.addCounted(offset);
  const call = { ...(b.call(COUNTER, [b.number(line), b.number(index)]) as js.SimpleCallExpression), optional: true };
  return { type: "ChainExpression", expression: call };
}

/** Declares the function that gives the markers, each with the lines whose counts it takes. */
export function declareMarkers({ lines: { counted } }: ModuleContext, { source, forms }: Program): b.TopLevel[] {
  if (counted.size === 0) return [];
  const { leaders, formStarts } = surveyLines(forms, source);
  const marked = [...new Set([...counted.keys(), ...leaders.keys()])].sort((a, b) => a - b);
  const markers: js.Expression[] = [];
  // A marker must start before its line's indentation, where it would take the breakpoints. So it starts where the line
  // before it ends. `markers.ts` places a form's first one.
  const mark = (start: number, last: number, ...counting: number[]): void => {
    const body = b.from({ offset: source.lineEnd(last), role: "marker" }, b.number(0));
    const marker = b.from({ offset: start, role: "marker" }, b.arrow([], body));
    markers.push(b.array([marker, ...counting.map((line) => b.number(line))]));
  };
  let previous: { line: number; counting: number } | undefined;
  for (const line of marked) {
    if (formStarts.has(line)) previous = undefined;
    const counting = countingLine(line, leaders, counted);
    if (counting === undefined) continue;
    if (previous === undefined) mark(source.lineStart(line), line, counting);
    else {
      // Of the lines with no code, an `ELSE` goes with what it opens. The others have run if either neighbour has.
      const before = lastBeforeOpeners(source, previous.line, line);
      if (before > previous.line) mark(source.lineEnd(previous.line), before, previous.counting, counting);
      mark(source.lineEnd(before), line, counting);
    }
    previous = { line, counting };
  }
  return [{ type: "FunctionDeclaration", id: MARKERS, params: [], body: b.block([b.returns(b.array(markers))]) }];
}

/** Goes up from `line`, but not past `least`, over the lines that open it: those that are indented less and less. */
function lastBeforeOpeners(source: SourceFile, least: number, line: number): number {
  const indent = (number: number): number =>
    source.text.slice(source.lineStart(number), source.lineEnd(number)).search(/\S/);
  while (line - 1 > least && indent(line - 1) >= 0 && indent(line - 1) < indent(line)) line--;
  return line - 1;
}

/** The line itself if it is counted, or else the nearest counted one of those that lead it. */
function countingLine(
  line: number,
  leaders: ReadonlyMap<number, number>,
  counted: ReadonlyMap<number, unknown>,
): number | undefined {
  const passed = new Set<number>();
  let next: number | undefined = line;
  for (; next !== undefined && !counted.has(next); next = leaders.get(next)) {
    if (passed.has(next)) return undefined;
    passed.add(next);
  }
  return next;
}

/**
 * Finds each line's leader: the line of the expression that its code is a part of. A line of mere operands has no
 * statement, and runs whenever its leader does. Also finds the first line of each form.
 */
function surveyLines(
  forms: readonly Node[],
  source: SourceFile,
): { leaders: Map<number, number>; formStarts: Set<number> } {
  const leaders = new Map<number, number>();
  const formStarts = new Set<number>();
  const lineOf = (place: Place | undefined): number | undefined =>
    place && !place.isGlue ? source.lineAt(place.offset) : undefined;
  for (const form of forms) {
    let first = Infinity;
    visit(form, undefined, (node) => {
      const leader = lineOf(placeOf(node));
      if (leader === undefined) return;
      first = Math.min(first, leader);
      for (const part of partsOf(node)) {
        const line = part.kind === "block" || placeOf(part)?.isGenerated ? undefined : lineOf(placeOf(part));
        if (line !== undefined && line !== leader && !leaders.has(line)) leaders.set(line, leader);
      }
    });
    formStarts.add(first);
  }
  return { leaders, formStarts };
}

function placeOf(node: Node): Place | undefined {
  if (node.kind === "define") return node.definitions[0].variable.place;
  return node.kind === "effect" ? undefined : node.place;
}
