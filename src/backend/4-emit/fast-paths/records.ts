/**
 * Records, and the keys that are constant strings, as the properties that `runtime/representation/fields.ts` promises:
 *
 *     { $x: 1 }      r.$x ?? field(r, "x", site)      (r.$x !== undefined || addsField(r, "x", v, site)) && (r.$x = v)
 *
 * A field that is assigned reals (`3-optimise/real-flow.ts`) keeps them in a twin, `r.real$x`, while `r.$x` is `null`.
 */
import type { Atom } from "../../2-cps/cps.ts";
import { fieldNameOf } from "../../2-cps/fields.ts";
import * as b from "../builders.ts";
import type { ModuleContext, RuntimeName } from "../context.ts";
import { type Operand, valueOf } from "../operand.ts";
import type { FastPath, FastPaths, Use } from "./use.ts";

/** A property: a name where every engine and tool takes it for one, and else a string. */
function spelled(property: string): string | b.Expression {
  return /^[\w$а-яёА-ЯЁ]*$/.test(property) ? property : b.string(property);
}

const propertyFor = (name: string): string | b.Expression => spelled(`$${name}`);
const twinFor = (name: string): string | b.Expression => spelled(`real$${name}`);

/** What a field holds while its value is in its twin. */
const IN_TWIN: b.Expression = { type: "Literal", value: null };

/** The pieces of an operation on a holder, a constant key and perhaps a value. */
interface Access {
  readonly context: ModuleContext;
  readonly property: b.Expression;
  /** Set for a real field. */
  readonly twin: b.Expression | undefined;
  readonly value: Operand;
  /** The call that does the work where the holder has no such field. */
  readonly slow: b.Expression;
}

/** `withAccessor` is the slow path for a module that uses JavaScript: see `runtime/javascript/named-properties.ts`. */
function onField(slowPath: RuntimeName, build: (access: Access) => b.Expression, withAccessor?: RuntimeName): FastPath {
  return (use) => {
    const { context, site } = use;
    const name = fieldNameOf(use.atoms[1]);
    if (name === undefined) return undefined;
    const operands = use.operandsOf(use.atoms.toSpliced(1, 1), false);
    const [holder, ...values] = operands.map((operand) => valueOf(context, operand));
    const args = [holder, b.string(name), ...values];
    // Assigning `__proto__` would replace a prototype.
    const slow =
      withAccessor && context.javascriptUse.meetsObjects && name !== "__proto__"
        ? context.fallible(withAccessor, [...args, context.accessor(name, values.length > 0)], site)
        : context.fallible(slowPath, args, site);
    const twin = context.facts.realFields.has(name) ? b.member(holder, twinFor(name)) : undefined;
    return build({ context, property: b.member(holder, propertyFor(name)), twin, value: operands[1], slow });
  };
}

/** A field's value, or `inTwin`. The test comes first, so that V8 sees if the other branch never runs, and drops it. */
function valueOrElse({ property, slow }: Access, inTwin: b.Expression): b.Expression {
  return b.conditional(b.binary(property, "===", IN_TWIN), inTwin, b.logical(property, "??", slow));
}

function read(access: Access): b.Expression {
  const { context, property, twin, slow } = access;
  return twin ? valueOrElse(access, context.call("real", [twin])) : b.logical(property, "??", slow);
}

function exists({ property, slow }: Access): b.Expression {
  return b.logical(b.binary(property, "!==", b.UNDEFINED), "||", slow);
}

function write(access: Access): b.Expression {
  const { context, property, twin, value, slow } = access;
  const store = b.assign(property, valueOf(context, value));
  if (!twin) return b.logical(exists(access), "&&", store);
  const add = b.logical(slow, "&&", b.sequence([store, b.assign(twin, b.number(0))]));
  const boxed = b.conditional(b.binary(property, "!==", b.UNDEFINED), store, add);
  return value.raw ? storeInTwin({ property, twin }, value.node, boxed) : boxed;
}

/** The two properties of a real field. */
interface RealField {
  readonly property: b.Expression;
  readonly twin: b.Expression;
}

/** The field that a split read or write reaches, if its key is a constant string. */
export function realField([holder, key]: readonly Operand[]): RealField | undefined {
  const name = fieldNameOf(key.atom!);
  if (name === undefined) return undefined;
  return { property: b.member(holder.node, propertyFor(name)), twin: b.member(holder.node, twinFor(name)) };
}

/** Stores a double in a field's twin if the holder has one and the tests pass, and else runs `otherwise`. */
export function storeInTwin(
  { property, twin }: RealField,
  double: b.Expression,
  otherwise: b.Expression,
  tests: readonly b.Expression[] = [],
): b.Expression {
  const store = b.sequence([b.assign(property, IN_TWIN), b.assign(twin, double)]);
  return b.conditional(b.all([...tests, b.binary(twin, "!==", b.UNDEFINED)]), store, otherwise);
}

/** The value part of a split read of a real field: `undefined` if the value is in the twin. */
export const valueBesideTwin = onField("field", (access) => valueOrElse(access, b.UNDEFINED), "property") as (
  use: Use,
) => b.Expression;

const record: FastPath = (use) => {
  const { context } = use;
  const every = (parity: number): Atom[] => use.atoms.filter((_, index) => index % 2 === parity);
  const names = every(0).map(fieldNameOf);
  if (names.length === 0 || !names.every((name) => name !== undefined)) return undefined;
  const values = use.operandsOf(every(1), true);
  const fields = b.object(
    names.flatMap((name, index): [string | b.Expression, b.Expression][] => {
      const value = values[index];
      if (!context.facts.realFields.has(name)) return [[propertyFor(name), valueOf(context, value)]];
      return [
        [propertyFor(name), value.raw ? IN_TWIN : value.node],
        [twinFor(name), value.raw ? value.node : b.number(0)],
      ];
    }),
  );
  return context.options.debug ? context.call("debugRecord", [fields]) : fields;
};

export const RECORDS: FastPaths = {
  record,
  get: onField("field", read, "property"),
  getOr: onField("fieldOr", read),
  getInPath: onField("fieldInPath", read, "propertyInPath"),
  methodOf: onField("fieldMethod", read, "propertyMethod"),
  methodInPath: onField("fieldMethodInPath", read, "propertyMethodInPath"),
  has: onField("hasField", exists),
  put: onField("addsField", write, "addsProperty"),
};
