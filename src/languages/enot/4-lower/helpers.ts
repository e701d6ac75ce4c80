/** The constants at the top of a module: the small functions that it needs for its types, and the table of those types. */
import * as t from "../../../core/terms.ts";
import type { Description, PackedName } from "../../../../runtime/languages/enot/representation.ts";
import { isPacked, layoutOf } from "../3-check/layout.ts";
import { spell } from "../3-check/spelling.ts";
import { isDynamic, type Type } from "../3-check/types.ts";
import { runtime, type RuntimeName } from "./nodes.ts";

/** Whether a value is an object that assignments fill in place, so that a pointer to it is the object itself. */
export function isAggregate(type: Type): boolean {
  return type.kind === "tuple" || type.kind === "structure" || (type.kind === "array" && !isDynamic(type));
}

/** The typed array for such elements, if there is one. */
export function packedName(element: Type): PackedName | undefined {
  if (!isPacked(element)) return undefined;
  if (element.kind === "real") return element.bits === 32 ? "Float32Array" : "Float64Array";
  if (element.kind !== "integer") return element.kind === "logical" ? "Uint8Array" : "Int32Array";
  return `${element.bits === 64 ? "Big" : ""}${element.isSigned ? "Int" : "Uint"}${element.bits}Array` as PackedName;
}

export class Helpers {
  /** The globals that the constants mention. */
  readonly globals = new Set<string>();
  private readonly made = new Map<string, Map<unknown, t.Term>>();
  /** Bodies are built after they are first asked for, so that a deep type makes no deep recursion. */
  private readonly unbuilt: (() => void)[] = [];
  private readonly table: t.Term[] = [];
  private readonly indexes = new Map<Type, number>();
  private readonly types = t.constant({ term: t.call(runtime("linkTypes"), t.array(this.table)), name: "types" });

  /** A constant that is made once for each purpose and subject. */
  constant(purpose: string, subject: Type | string, build: () => t.Term): t.Term {
    const known = this.made.get(purpose) ?? new Map<unknown, t.Term>();
    if (!known.has(subject)) {
      const value = {
        term: t.SITE,
        name: purpose + (typeof subject === "string" ? subject : "identity" in subject ? subject.identity.name : ""),
      };
      this.made.set(purpose, known.set(subject, t.constant(value)));
      this.unbuilt.push(() => (value.term = build()));
    }
    return known.get(subject)!;
  }

  /** An export of the runtime that hot code calls. Engines fold a constant of the module, but not an import. */
  hot(name: RuntimeName): t.Term {
    return this.constant("", name, () => runtime(name));
  }

  global(name: PackedName): t.Term {
    this.globals.add(name);
    return t.constant({ code: name, name });
  }

  /** The runtime's description of a type. */
  describe(type: Type): t.Term {
    return t.element(this.types, t.constant(this.indexOf(type)));
  }

  /** Builds all that has been asked for. Call it before the module is handed on. */
  finish(): void {
    for (const build of this.unbuilt) build();
  }

  private indexOf(type: Type): number {
    if (!this.indexes.has(type)) {
      const index = this.indexes.size;
      this.indexes.set(type, index);
      this.unbuilt.push(() => (this.table[index] = data(description(type, (part) => this.indexOf(part)))));
    }
    return this.indexes.get(type)!;
  }
}

function description(type: Type, link: (type: Type) => number): Description<number> {
  const kind = type.kind === "null" || type.kind === "invalid" ? "pointer" : type.kind;
  const common = {
    kind,
    name: spell(type),
    isAggregate: isAggregate(type) || undefined,
    tag: "identity" in type ? type.identity.whole?.tag : undefined,
  };
  switch (type.kind) {
    case "integer":
      return { ...common, bits: type.bits, isSigned: type.isSigned };
    case "real":
    case "complex":
      return { ...common, bits: type.bits };
    case "pointer": {
      const { target } = type;
      const home = "identity" in target ? ` ${target.identity.span.source.fileName} ${target.identity.span.start}` : "";
      return { ...common, identity: target.kind === "void" ? undefined : spell(target) + home };
    }
    case "function": {
      const { parameters, result } = type;
      return {
        ...common,
        names: parameters.map(({ name }) => name),
        passing: parameters.map(({ passing }) => passing),
        parts: [...parameters.map((each) => link(each.type)), link(result)],
      };
    }
    case "array": {
      const mayLoop = (isDynamic(type) && layoutOf(type.element).hasDynamicArrays) || undefined;
      return { ...common, length: type.length, packed: packedName(type.element), mayLoop, parts: [link(type.element)] };
    }
    case "tuple":
    case "structure":
      return {
        ...common,
        names: type.fields.map(({ name }) => name),
        parts: type.fields.map((field) => link(field.type)),
      };
    case "enumeration":
      return { ...common, names: type.values };
    case "union":
      return { ...common, parts: type.components.map(link) };
    default:
      return common;
  }
}

/** Plain data as a term. A property that is `undefined` is left out. */
export function data(value: unknown): t.Term {
  if (Array.isArray(value)) return t.array(value.map(data));
  if (typeof value !== "object") return t.constant(value as string | number | boolean);
  return t.object(
    Object.entries(value!).flatMap(([name, part]) => (part === undefined ? [] : [[name, data(part)] as const])),
  );
}
