/**
 * Records, and the keys that are constant strings, as the properties that `runtime/representation/fields.ts` promises:
 *
 *     { $x: 1 }      r.$x ?? field(r, "x", site)      (r.$x !== undefined || addsField(r, "x", v, site)) && (r.$x = v)
 */
import type { Atom } from "../../2-cps/cps.ts";
import { fieldNameOf } from "../../2-cps/fields.ts";
import * as b from "../builders.ts";
import type { RuntimeName } from "../context.ts";
import { type Operand, valueOf } from "../operand.ts";
import type { FastPath, FastPaths, Use } from "./use.ts";

/** A field's property: a name where every engine and tool takes it for one, and else a string. */
function propertyFor(name: string): string | b.Expression {
  return /^[\w$а-яёА-ЯЁ]*$/.test(name) ? `$${name}` : b.string(`$${name}`);
}

/** The pieces of an operation on a holder, a constant key and perhaps a value. */
interface Access {
  readonly property: b.Expression;
  readonly value: b.Expression;
  /** The call that does the work where the holder has no such field. */
  readonly slow: b.Expression;
}

/** `withAccessor` is the slow path for a module that uses JavaScript: see `runtime/javascript/named-properties.ts`. */
function onField(slowPath: RuntimeName, build: (access: Access) => b.Expression, withAccessor?: RuntimeName): FastPath {
  return (use) => {
    const name = fieldNameOf(use.atoms[1]);
    if (name === undefined) return undefined;
    const [holder, ...values] = valuesIn(use, use.operandsOf(use.atoms.toSpliced(1, 1), false));
    const args = [holder, b.string(name), ...values];
    // Assigning `__proto__` would replace a prototype.
    const slow =
      withAccessor && use.context.javascriptUse.meetsObjects && name !== "__proto__"
        ? use.context.fallible(withAccessor, [...args, use.context.accessor(name, values.length > 0)], use.site)
        : use.context.fallible(slowPath, args, use.site);
    return build({ property: b.member(holder, propertyFor(name)), value: values[0], slow });
  };
}

function valuesIn({ context }: Use, operands: readonly Operand[]): b.Expression[] {
  return operands.map((operand) => valueOf(context, operand));
}

const read = ({ property, slow }: Access): b.Expression => b.logical(property, "??", slow);

const exists = ({ property, slow }: Access): b.Expression =>
  b.logical(b.binary(property, "!==", b.UNDEFINED), "||", slow);

const write = (access: Access): b.Expression =>
  b.logical(exists(access), "&&", b.assign(access.property, access.value));

const record: FastPath = (use) => {
  const every = (parity: number): Atom[] => use.atoms.filter((_, index) => index % 2 === parity);
  const names = every(0).map(fieldNameOf);
  if (names.length === 0 || !names.every((name) => name !== undefined)) return undefined;
  const values = valuesIn(use, use.operandsOf(every(1), true));
  return b.object(names.map((name, index) => [propertyFor(name), values[index]]));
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
