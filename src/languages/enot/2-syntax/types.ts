/** Reads types, signatures, and the components of an algebraic type. */
import { complete, descend, type Recursion } from "../../../base/recursion.ts";
import type { Cursor } from "./cursor.ts";
import { expression } from "./expressions.ts";
import { WANTED } from "./messages.ts";
import type { Component, Expression, Group, Signature, TypeSyntax } from "./tree.ts";

const TYPE_OPENERS = new Set("@ @@ (: ничего бол мал массив ссылочка фун".split(" "));

export function startsType(cursor: Cursor, ahead: number): boolean {
  const { kind, text } = cursor.peek(ahead);
  return kind === "name" || TYPE_OPENERS.has(text) || (text === "конст" && cursor.at("ссылочка", ahead + 1));
}

export function parseType(cursor: Cursor): TypeSyntax {
  return complete(type(cursor));
}

export function* type(cursor: Cursor): Recursion<TypeSyntax> {
  if (!startsType(cursor, 0)) cursor.failWanting(WANTED.type);
  cursor.enter();
  const result = yield* descend(bareType(cursor));
  cursor.leave();
  return result;
}

function* bareType(cursor: Cursor): Recursion<TypeSyntax> {
  const first = cursor.peek();
  if (first.kind === "name" || first.text === "бол" || first.text === "мал") return namedType(cursor);
  cursor.next();
  switch (first.text) {
    case "@":
    case "@@": {
      const pointer: TypeSyntax = { kind: "pointer", target: yield* type(cursor), ...cursor.since(first) };
      return first.text === "@" ? pointer : { ...pointer, target: pointer };
    }
    case "конст":
    case "ссылочка": {
      const isConstant = first.text === "конст";
      if (isConstant) cursor.next();
      return { kind: "reference", isConstant, target: yield* type(cursor), ...cursor.since(first) };
    }
    case "(:": {
      const elements: TypeSyntax[] = [];
      if (!cursor.at(":)"))
        do elements.push(yield* type(cursor));
        while (cursor.accept(","));
      cursor.expect(":)", "(: целN, R :)");
      return { kind: "tuple", elements, ...cursor.since(first) };
    }
    case "массив": {
      const lengths: (Expression | undefined)[] = [];
      cursor.expect("[", "массив[10] целN");
      do lengths.push(cursor.at(",") || cursor.at("]") ? undefined : yield* descend(expression(cursor)));
      while (cursor.accept(","));
      cursor.expect("]", "массив[10] целN");
      return { kind: "array", lengths, element: yield* type(cursor), ...cursor.since(first) };
    }
    case "фун":
      return { kind: "function", signature: yield* signature(cursor), ...cursor.since(first) };
    default:
      return { kind: "void", ...cursor.since(first) };
  }
}

function namedType(cursor: Cursor): TypeSyntax {
  const first = cursor.peek();
  let doublings = 0;
  while (cursor.at("бол") || cursor.at("мал")) doublings += cursor.next().text === "бол" ? 1 : -1;
  const isUnsigned = cursor.at("беззнач") && (cursor.at("N", 1) || cursor.at("целN", 1));
  if (isUnsigned) cursor.next();
  const name = cursor.name();
  if (name !== first) return { kind: "sized", doublings, isUnsigned, name, ...cursor.since(first) };
  if (!cursor.accept(".")) return { kind: "named", name, ...cursor.since(first) };
  return { kind: "named", module: name, name: cursor.name(), ...cursor.since(first) };
}

/** Reads groups of names and their types, up to and with the closing bracket. */
function* groups(cursor: Cursor, closer: string, form: string): Recursion<Group[]> {
  const found: Group[] = [];
  while (!cursor.accept(closer)) {
    const names = cursor.list(",", () => cursor.name());
    cursor.expect(":", form);
    found.push({ names, type: yield* type(cursor) });
    if (!cursor.at(closer)) cursor.expect(";", form);
  }
  return found;
}

export function* signature(cursor: Cursor): Recursion<Signature> {
  cursor.expect("(", "фун имя(x : целN) : целN");
  const parameters = yield* groups(cursor, ")", "(a, b : целN; x : R)");
  cursor.expect(":", "фун имя(…) : ничего");
  return { parameters, result: yield* type(cursor) };
}

export function startsComponent(cursor: Cursor, ahead: number): boolean {
  return cursor.at("структ", ahead) || cursor.at("перечисление", ahead);
}

export function parseComponent(cursor: Cursor): Component {
  if (!startsComponent(cursor, 0)) cursor.failWanting(WANTED.component);
  const isStructure = cursor.next().text === "структ";
  const form = isStructure ? "структ Имя { a, b : целN; x : R }" : "перечисление Имя { один, два }";
  if (cursor.at("{")) cursor.failWanting(WANTED.name, form);
  const name = cursor.name();
  cursor.expect("{", form);
  if (isStructure) return { kind: "structure", name, fields: complete(groups(cursor, "}", form)) };
  const values = cursor.list(",", () => cursor.name());
  cursor.expect("}", form);
  return { kind: "enumeration", name, values };
}
