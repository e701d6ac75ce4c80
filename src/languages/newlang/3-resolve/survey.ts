/**
 * Looks over a program before its names are resolved. Whether `x := 1` in a function means a global `x` depends on
 * whether that exists when the function runs, so this finds when each global is created and each function first needed.
 */
import { eachNode, type Name, type Node, type Of } from "../2-syntax/tree.ts";
import { creates } from "./bindings.ts";

/** A type's colon is a part of its name, and the other modifiers are not. */
export function keyOf({ modifier, word }: Name): string {
  return modifier === ":" ? `:${word}` : word;
}

export interface Creation {
  readonly name: Name;
  /** The offset from which the variable exists. */
  readonly from: number;
  /** Set if the creation is an `@name :=` or a type's, inside a function. */
  readonly isInFunction?: boolean;
}

function namesCreatedBy(node: Node): Name[] {
  if (node.kind !== "assignment" || !creates(node)) return [];
  const named = node.targets.map((target) => (target.node.kind === "index" ? target.node.holder : target.node));
  return named.filter((each): each is Name => each.kind === "name" && !/^\d/.test(each.word));
}

function isGlobal({ modifier }: Name): boolean {
  return modifier === "@" || modifier === ":";
}

/** The first creation of each name that the statements of one scope may create in it. */
export function createdIn(statements: readonly Node[], isModule: boolean): Map<string, Creation> {
  const created = new Map<string, Creation>();
  const note = (name: Name, from: number, isInFunction?: boolean): void => {
    if (!created.has(keyOf(name))) created.set(keyOf(name), { name, from, isInFunction });
  };
  eachNode(statements, (node) => {
    for (const name of namesCreatedBy(node)) if (isModule || !isGlobal(name)) note(name, node.end);
    if (node.kind !== "function" && node.kind !== "block") return true;
    eachNode(isModule ? [node] : [], (inner) => {
      for (const name of namesCreatedBy(inner).filter(isGlobal)) note(name, inner.end, true);
    });
    return false;
  });
  return created;
}

export interface Needs {
  /** For each function in no other: the offset of the first top-level code that may run it, if any does. */
  readonly firstRun: ReadonlyMap<Node, number>;
  /** For each name: the first such offset of the functions that mention it. */
  readonly firstNeed: ReadonlyMap<string, number>;
}

/** It goes by spelling alone, so it may find a need that is not there, but misses none. */
export function needsOf(statements: readonly Node[]): Needs {
  const functions = new Map<string, Of<"function">[]>();
  const mentions: Name[] = [];
  const visit = (node: Node): boolean => {
    if (node.kind === "name") mentions.push(node);
    if (node.kind !== "assignment" || node.value.kind !== "function") return true;
    const { heading } = node.value;
    if (!functions.has(heading.name.word)) functions.set(heading.name.word, []);
    functions.get(heading.name.word)!.push(node.value);
    eachNode(
      heading.parameters.flatMap(({ defaultValue }) => defaultValue ?? []),
      (inner) => void (inner.kind === "name" && mentions.push(inner)),
    );
    // A definition that is not a whole statement has a value, which anything may call.
    if (!topLevel.has(node)) mentions.push(heading.name);
    return false;
  };
  const topLevel = new Set(statements);
  eachNode(statements, visit);

  const firstRun = new Map<Node, number>();
  const firstNeed = new Map<string, number>();
  for (const mention of mentions.sort((a, b) => a.start - b.start)) {
    const pending = [keyOf(mention)];
    for (const name of pending) {
      for (const each of functions.get(name) ?? []) {
        const from = Math.max(mention.start, each.end);
        firstRun.set(each, from);
        eachNode([each], (inner) => {
          if (inner.kind !== "name" || firstNeed.has(keyOf(inner))) return;
          firstNeed.set(keyOf(inner), mention.start);
          pending.push(keyOf(inner));
        });
      }
      functions.delete(name);
    }
  }
  return { firstRun, firstNeed };
}
