/** Checks `выбор` and `разбор`. */
import { complete } from "../../../base/recursion.ts";
import type { Span } from "../../../base/source-file.ts";
import { nearWords } from "../../../base/spelling.ts";
import type * as syntax from "../2-syntax/tree.ts";
import type { Context } from "./context.ts";
import { anyValue, expect, isInvalid } from "./conversions.ts";
import { subjectKey, symbolOf } from "./designators.ts";
import * as messages from "./messages/statements.ts";
import { isSame } from "./relations.ts";
import { spell } from "./spelling.ts";
import type { CaseBranch, Expression, MatchBranch, Statement, Variable } from "./tree.ts";
import { type Component, INVALID, isOrdinal, rangeOf, type Type } from "./types.ts";

type Choice = syntax.ItemOf<"case" | "match">;
type Label = MatchBranch["labels"][number];

/** A statement, and whether a run may go on after it. */
export interface Checked {
  readonly statement: Statement;
  readonly mayEnd: boolean;
}

export function checkCase(context: Context, node: Choice): Checked {
  const subject = complete(anyValue(context, node.subject));
  const type = isOrdinal(subject.type) ? subject.type : INVALID;
  if (type === INVALID && !isInvalid(subject))
    context.report(
      messages.notOrdinal(context.span(node.subject), "выбор", spell(subject.type), subject.type.kind === "union"),
    );

  const used: { first: bigint; last: bigint; span: Span }[] = [];
  const branches = node.branches.map(({ labels, body }): CaseBranch => {
    const ranges = labels.flatMap((label) => {
      const first = caseValue(context, label.first, type);
      const last = label.last ? caseValue(context, label.last, type) : first;
      if (first === undefined || last === undefined) return [];
      const span = context.source.span(label.first.start, (label.last ?? label.first).end);
      if (first > last)
        context.report(messages.emptyRange(span, `${context.textOf(label.last!)}..${context.textOf(label.first)}`));
      else used.push({ first, last, span });
      return [[first, last] as const];
    });
    return { ranges, at: labels[0].first.start, body: context.block(body) };
  });
  used.sort((a, b) => Number(a.first - b.first));
  let furthest = used[0];
  for (const range of used.slice(1)) {
    const [earlier, later] = [furthest.span, range.span].sort((a, b) => a.start - b.start);
    if (range.first <= furthest.last) context.report(messages.repeatedLabel(later, earlier));
    if (range.last > furthest.last) furthest = range;
  }
  const otherwise = node.otherwise && context.block(node.otherwise);
  const covered = used.reduce((count, { first, last }) => count + last - first + 1n, 0n);
  const [least, greatest] = rangeOf(type);
  const mayMiss = otherwise ? otherwise.mayEnd : type !== INVALID && covered <= greatest - least;
  return {
    statement: { kind: "case", subject, branches, otherwise, at: node.start },
    mayEnd: mayMiss || branches.some(({ body }) => body.mayEnd),
  };
}

function caseValue(context: Context, node: syntax.Expression, type: Type): bigint | undefined {
  const value = complete(expect(context, node, type));
  if (value.kind === "constant") return value.value as bigint;
  if (!isInvalid(value)) context.report(messages.notConstant(context.span(node), context.textOf(node)));
  return undefined;
}

export function checkMatch(context: Context, node: Choice): Checked {
  const subject = complete(anyValue(context, node.subject));
  const { type } = subject;
  const components = type.kind === "union" ? type.components : "identity" in type ? [type] : [];
  if (components.length === 0 && !isInvalid(subject)) {
    const isPointer = type.kind === "pointer" && "identity" in type.target;
    context.report(
      messages.notAlgebraic(
        context.span(node.subject),
        spell(type),
        isPointer ? `разбор(${context.textOf(node.subject)}@)` : undefined,
      ),
    );
  }
  const known = new Map<string, Label>();
  for (const component of components) {
    known.set(component.identity.name, { component });
    if (component.kind === "enumeration")
      component.values.forEach((name, index) => known.set(name, { component, value: BigInt(index) }));
  }
  const covered = new Map<string, Span>();
  let isSound = components.length > 0;

  const branches = node.branches.map((branch): MatchBranch => {
    const labels = branch.labels.flatMap(
      ({ first }) => (components.length > 0 && findLabel(context, first, type, known, covered)) || [],
    );
    isSound &&= labels.length === branch.labels.length;
    const isOne =
      labels.length === branch.labels.length && labels.every(({ component }) => component === labels[0].component);
    const narrowing = isOne ? labels[0].component : labels.length < branch.labels.length ? INVALID : type;
    return { labels, at: branch.labels[0].first.start, ...checkBranch(context, node, branch.body, subject, narrowing) };
  });
  const otherwise = node.otherwise && context.block(node.otherwise);
  const missing = components.flatMap((component) => {
    const names = leavesOf({ component });
    const left = names.filter((name) => !covered.has(name));
    return left.length === names.length && type.kind === "union" ? component.identity.name : left;
  });
  if (isSound && !otherwise && missing.length > 0)
    context.report(messages.missingComponents(context.source.span(node.start, node.subject.end + 1), missing));
  return {
    statement: { kind: "match", subject, branches, otherwise, at: node.start },
    mayEnd: otherwise?.mayEnd === true || branches.some(({ body }) => body.mayEnd),
  };
}

/** The names of the structure, or of the values, that a label stands for. */
function leavesOf({ component, value }: Label): readonly string[] {
  if (component.kind === "structure") return [component.identity.name];
  return value === undefined ? component.values : [component.values[Number(value)]];
}

/** A label is looked for in the subject's type, so one from another module needs no prefix. */
function findLabel(
  context: Context,
  node: syntax.Expression,
  type: Type,
  known: ReadonlyMap<string, Label>,
  covered: Map<string, Span>,
): Label | undefined {
  const span = context.span(node);
  const symbol = node.kind === "name" && !context.find(node.text) ? undefined : symbolOf(context, node);
  if (symbol?.kind === "invalid") return undefined;
  let label = node.kind === "name" ? known.get(node.text) : undefined;
  if (!label && (symbol?.kind === "type" || symbol?.kind === "constant") && "identity" in symbol.type) {
    const component = known.get(symbol.type.identity.name)?.component;
    if (component && isSame(component, symbol.type))
      label = { component, value: symbol.kind === "constant" ? (symbol.value as bigint) : undefined };
  }
  if (!label) {
    const text = context.textOf(node);
    const near = nearWords(text, known.keys());
    return void context.report(
      messages.unknownLabel(span, text, spell(type), near.length > 0 ? near : [...known.keys()].slice(0, 5)),
    );
  }
  // After some values of an enumeration, its name stands for the rest.
  const fresh = leavesOf(label).filter((name) => !covered.has(name));
  if (fresh.length === 0) context.report(messages.repeatedLabel(span, covered.get(leavesOf(label)[0])!));
  for (const name of fresh) covered.set(name, span);
  return label;
}

/** Checks a branch in which the subject is known to be of this type. */
function checkBranch(
  context: Context,
  node: Choice,
  block: syntax.Block,
  subject: Expression,
  type: Type,
): Pick<MatchBranch, "narrowed" | "body"> {
  if (subject.kind === "variable" && node.subject.kind === "name") {
    const narrowed: Variable = {
      ...subject.variable,
      type,
      role: "narrowed",
      value: subject,
      owner: context.function,
      isExported: false,
      isAddressed: false,
    };
    // The name stands in a scope around the branch, so that the branch may declare it anew.
    context.scopes.push({
      ...block,
      names: new Map([[narrowed.name, narrowed]]),
      declarations: new Map(),
      doubtful: new Set(),
    });
    const body = context.block(block);
    context.scopes.pop();
    return { narrowed, body };
  }
  context.knownComponents.push({ subject: subjectKey(context, node.subject), component: type as Component });
  const body = context.block(block);
  context.knownComponents.pop();
  return { body };
}
