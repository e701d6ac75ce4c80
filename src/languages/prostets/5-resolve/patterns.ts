/**
 * The shapes that may stand left of `=`, `=>` and the like. A faulty one is reported and gives the names that it
 * can.
 */
import { MAX_PARAMETERS } from "../../../base/limits.ts";
import { type Node, type NodeOf, nodesOf } from "../3-syntax/tree.ts";
import * as messages from "./messages/names.ts";
import type { Reporter } from "./reporter.ts";
import { markOf } from "./scope.ts";

export type Name = NodeOf<"name">;

export type Pattern =
  /** `name`, or `name(parameters)`. */
  | { readonly kind: "single"; readonly name: Name; readonly parameters?: readonly Name[] }
  /** `[names]` */
  | { readonly kind: "sequence"; readonly names: readonly Name[]; readonly parameters?: undefined }
  /** With `parameters`, it is a function whose name is a piece of a template that is checked alone. */
  | { readonly kind: "group"; readonly names: readonly Name[]; readonly parameters?: readonly Name[] };

export function asName(node: Node, role: messages.Role, reporter: Reporter): Name | undefined {
  if (node.kind === "name") return node;
  if (node.kind === "missing") return undefined;
  reporter.report(node, (span) => messages.notAPattern(span, role, faultOf(node, role)));
  // One faulty pattern may hold another at every level, so only its first names count.
  let count = 0;
  for (const part of nodesOf(node)) {
    if (part.kind === "name") reporter.possiblyDefinedNames.add(part.name);
    if (++count === 100) break;
  }
  return undefined;
}

function faultOf(node: Node, role: messages.Role): messages.PatternFault {
  const head = node.kind === "call" ? node.parts[0] : node;
  if (role === "definition" && head.kind === "field") return "field";
  if (node.kind === "set" || node.kind === "record") return "braces";
  if (role === "group" && node.kind === "operator" && node.sign === ".") return "rest";
  if (node.kind === "sequence" && role !== "definition") return "sequence";
  if (role === "assignment") return node.kind === "call" ? "call" : "other";
  if (role === "parameter") return node.kind === "operator" ? "arrow" : "cases";
  if (role !== "definition" || node.kind === "call") return "other";
  return node.kind === "operator" && node.sign === "-" ? "hyphen" : "comparison";
}

export function distinctNames(nodes: readonly Node[], role: messages.Role, reporter: Reporter): Name[] {
  if (role === "parameter" && nodes.length > MAX_PARAMETERS) {
    reporter.report(nodes[MAX_PARAMETERS], messages.tooManyParameters);
  }
  const names = new Map<string, Name>();
  for (const node of nodes) {
    const name = asName(node, role, reporter);
    if (!name) continue;
    const key = `${name.name}#${markOf(name)?.id}`;
    if (names.has(key)) reporter.report(name, (span) => messages.repeatedName(span, name.name));
    else names.set(key, name);
  }
  return [...names.values()];
}

export function parametersOf(node: Node, reporter: Reporter): Name[] {
  return distinctNames(node.kind === "group" || node.kind === "tuple" ? node.parts : [node], "parameter", reporter);
}

export function patternOf(node: Node, reporter: Reporter): Pattern {
  if (node.kind === "group" || node.kind === "tuple")
    return { kind: "group", names: distinctNames(node.parts, "group", reporter) };
  if (node.kind === "sequence") return { kind: "sequence", names: distinctNames(node.parts, "group", reporter) };
  const [callee, ...rest] = node.kind === "call" ? node.parts : [];
  if (callee?.kind === "name" || callee?.kind === "missing") {
    const parameters = distinctNames(rest, "parameter", reporter);
    return callee.kind === "name"
      ? { kind: "single", name: callee, parameters }
      : { kind: "group", names: [], parameters };
  }
  const name = asName(node, "definition", reporter);
  return name ? { kind: "single", name } : { kind: "group", names: [] };
}
