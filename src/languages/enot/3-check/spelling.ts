/** Writes types as the source would. */
import type { Parameter, Type, TypeOf } from "./types.ts";

/** Names can build a type whose full spelling would fill the memory, so only this many of its parts are written. */
const MOST_PARTS = 60;
const PASSING = { value: "", reference: "ссылочка ", "constant reference": "пост ссылочка " };

export function spell(type: Type, budget = { parts: MOST_PARTS }): string {
  if (--budget.parts < 0) return "…";
  const inner = (part: Type): string => (part.alias && !("identity" in part) ? part.alias : spell(part, budget));
  switch (type.kind) {
    case "invalid":
      return "?";
    case "void":
    case "null":
      return "ничего";
    case "character":
      return "символ";
    case "string":
      return "строчка";
    case "logical":
      return type.name;
    case "integer":
      return (type.isSigned ? "целN" : "беззнач") + (type.bits === 32 ? "" : type.bits);
    case "real":
    case "complex":
      return (type.kind === "real" ? "R" : "IC") + (type.bits === 64 ? "" : type.bits);
    case "pointer":
      return `@${inner(type.target)}`;
    case "function":
      return `функция ${spellSignature(type, inner)}`;
    case "array":
      return `массив[${type.length ?? ""}] ${inner(type.element)}`
        .replace(/^(массив\[\d*)\] массив\[/, "$1, ")
        .replace(", ]", ",]");
    case "tuple":
      return type.fields.length === 0
        ? "(: :)"
        : `(: ${type.fields
            .slice(0, MOST_PARTS)
            .map((field) => inner(field.type))
            .join(", ")} :)`;
    default:
      return type.identity.name;
  }
}

export function spellSignature(
  { parameters, result }: TypeOf<"function">,
  inner: (type: Type) => string = spell,
): string {
  const one = ({ name, type, passing }: Parameter): string => `${name} : ${PASSING[passing]}${inner(type)}`;
  return `(${parameters.slice(0, MOST_PARTS).map(one).join("; ")}) : ${inner(result)}`;
}

/** What stands after the `=` of a type's declaration. */
export function spellDefinition(type: Type): string {
  if (type.kind === "union") return type.components.map(spellDefinition).join("\n  .|. ");
  if (type.kind === "enumeration") return `перечисление ${type.identity.name} { ${type.values.join(", ")} }`;
  if (type.kind !== "structure") return spell(type);
  return `структ ${type.identity.name} { ${type.fields.map(({ name, type }) => `${name} : ${spell(type)}`).join("; ")} }`;
}

export function spellHeader({
  name,
  type,
  isPure,
}: {
  name: string;
  type: TypeOf<"function">;
  isPure: boolean;
}): string {
  return `${isPure ? "чистая " : ""}фун ${name}${spellSignature(type)}`;
}
