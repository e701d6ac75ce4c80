/** Prints the core tree as base-language ПРОСТЕЦ that runs the same, for `prostets expand`. */
import type { ImportDeclaration } from "../3-syntax/imports.ts";
import { groupsToTheRight, INFIX_LEVELS, PREFIX_LEVEL } from "../3-syntax/precedence.ts";
import type { Analysis } from "../analyse.ts";
import { camelCase } from "../../../core/javascript-names.ts";
import { OPERATORS } from "../../../core/operators.ts";
import type { Command, Definition, Expression, Import, Program, Variable } from "../../../core/tree.ts";
import { complete, descend, type Recursion } from "../../../base/recursion.ts";
import { commaList, list, render, row, type Text } from "./layout.ts";
import { pathOfPart } from "../standard-modules.ts";
import { literalText, quoted } from "./literals.ts";
import { Naming } from "./naming.ts";
import { formCallOf, keyOf, needsBracketsBeforeDot, unpackedSequence } from "./records.ts";

const ELEMENTARY = 0;
const FORMULA = INFIX_LEVELS.get("=>")!;

/** Prints a program as base-language text. Gives nothing if the analysis found errors. */
export function expandToText({ program, imports = [] }: Analysis): string | undefined {
  if (!program) return undefined;
  const naming = new Naming(program);
  const printer = new Printer(program, naming);
  const exports = new Map(program.exports.map((entry) => [entry.variable, entry]));
  const forms: Text[] = [];
  for (const form of program.forms) {
    const defined =
      form.kind === "define" ? form.definitions[0].variable : form.kind === "unpack" ? form.variables[0] : undefined;
    const exported = defined && exports.get(defined);
    // A setter serves only the module's rules, and those are gone.
    if (exported && exported.javascriptName === undefined) continue;
    const comment = exported?.comment?.replace(/^/gm, "! ").replace(/ $/gm, "");
    if (comment) forms.push(comment);
    forms.push(complete(printer.form(form)));
  }
  const nameOf = naming.settle();
  const standard = [...naming.standardImports].map(([part, names]) =>
    row("IMPORT ", commaList("(", [...names], ")"), ` FROM "${pathOfPart(part)}";`),
  );
  const lines = [...standard, ...program.imports.map((entry) => importText(entry, imports, nameOf)), ...forms];
  return lines.map((line) => `${render(line, nameOf)}\n`).join("");
}

/** A list of names brings no rules, so the result needs none. */
function importText(
  entry: Import,
  declarations: readonly ImportDeclaration[],
  nameOf: (variable: Variable) => string,
): Text {
  const declaration = declarations.find(
    ({ resolved }) => "specifier" in resolved && resolved.specifier === entry.specifier,
  );
  const names = entry.bindings.map(({ name, variable }) => {
    const local = nameOf(variable);
    if (entry.language === "javascript") return camelCase(local) === name ? local : `${local} = ${quoted(name, '"')}`;
    return local === name ? local : `${local} = ${name.includes("$") ? quoted(name, '"') : name}`;
  });
  return row("IMPORT ", commaList("(", names, ")"), ` FROM ${quoted(declaration?.path ?? entry.specifier, '"')};`);
}

/** The sign and operands of an operation, `&` and `|` included. */
function asOperation(expression: Expression): { sign: string; operands: readonly Expression[] } | undefined {
  if (expression.kind === "operation")
    return { sign: OPERATORS[expression.operator].sign, operands: expression.operands };
  if (expression.kind !== "block") return undefined;
  const [choice] = expression.commands;
  if (choice.kind !== "choice" || choice.spelling === "->") return undefined;
  return {
    sign: choice.spelling,
    operands: [choice.test, choice.spelling === "&" ? choice.result : expression.result],
  };
}

class Printer {
  constructor(
    private readonly program: Program,
    private readonly naming: Naming,
  ) {}

  *form(form: Command): Recursion<Text> {
    if (form.kind === "define") return row(yield* this.definition(form.definitions[0]), ";");
    if (form.kind === "unpack") return yield* this.unpacking(form);
    return (yield* this.command(form))[0];
  }

  /** In brackets if it binds less tightly than `allowed`. */
  private *formula(expression: Expression, allowed = FORMULA): Recursion<Text> {
    const [text, level] = yield* descend(this.bare(expression));
    return level > allowed ? row("(", text, ")") : text;
  }

  private *all(open: string, expressions: readonly Expression[], close: string): Recursion<Text> {
    const items: Text[] = [];
    for (const expression of expressions) items.push(yield* this.formula(expression));
    return commaList(open, items, close);
  }

  private *bare(expression: Expression): Recursion<[Text, number]> {
    const operation = asOperation(expression);
    if (operation) return yield* this.operation(operation.sign, operation.operands);
    if (expression.kind !== "lambda") return [yield* this.elementary(expression), ELEMENTARY];
    const { parameters } = expression;
    return [
      row(
        parameters.length === 1 ? parameters[0] : commaList("(", parameters, ")"),
        " => ",
        yield* this.body(expression),
      ),
      FORMULA,
    ];
  }

  private *operation(sign: string, [left, right]: readonly Expression[]): Recursion<[Text, number]> {
    // Three tildes that start a line would make a fence.
    const gap = sign === "~" && asOperation(left)?.sign === "~" ? " " : "";
    if (!right) return [row(sign + gap, yield* this.formula(left, PREFIX_LEVEL)), PREFIX_LEVEL];
    const level = INFIX_LEVELS.get(sign)!;
    const [leftLevel, rightLevel] = groupsToTheRight(level) ? [level - 1, level] : [level, level - 1];
    return [row(yield* this.formula(left, leftLevel), ` ${sign} `, yield* this.formula(right, rightLevel)), level];
  }

  private *elementary(expression: Expression): Recursion<Text> {
    switch (expression.kind) {
      case "literal":
        return literalText(expression.literal);
      case "variable":
        return this.naming.mention(expression.variable);
      case "library": {
        const { entry, place } = expression;
        const { source, start } = place.template ?? this.program.source.span(place.offset);
        return this.naming.mentionLibrary(
          entry,
          source.text.startsWith(entry.russian, start) ? entry.russian : entry.name,
        );
      }
      case "sequence":
        return yield* this.all("[", expression.elements, "]");
      case "set":
        return yield* this.all("{", expression.elements, "}");
      case "values":
        return yield* this.all("(", expression.elements, ")");
      case "call": {
        const call = formCallOf(expression);
        if (call) return yield* call.form === "record" ? this.record(call.parts) : this.field(call.parts);
        return row(yield* this.callee(expression.callee), yield* this.all("(", expression.arguments, ")"));
      }
      case "apply":
        return row(yield* this.callee(expression.callee), "(", yield* this.formula(expression.values), "...)");
      default:
        return yield* this.chain(expression);
    }
  }

  /** A field that is read and then called needs brackets, or it would be a method. */
  private *callee(callee: Expression): Recursion<Text> {
    const text = yield* this.formula(callee, ELEMENTARY);
    return formCallOf(callee)?.form === "get" ? row("(", text, ")") : text;
  }

  private *record(parts: readonly Expression[]): Recursion<Text> {
    const entries: Text[] = [];
    for (let index = 0; index < parts.length; index += 2)
      entries.push(row(keyOf(parts[index]), " = ", yield* this.formula(parts[index + 1])));
    return commaList("{", entries, "}");
  }

  private *field([object, key]: readonly Expression[]): Recursion<Text> {
    const text = yield* this.formula(object, ELEMENTARY);
    return row(needsBracketsBeforeDot(object) ? row("(", text, ")") : text, ".", keyOf(key));
  }

  private *unpacking({ variables, value }: Command & { kind: "unpack" }): Recursion<Text> {
    const sequence = unpackedSequence(value);
    const pattern = sequence ? commaList("[", variables, "]") : commaList("(", variables, ")");
    return row(pattern, " = ", yield* this.formula(sequence ?? value), ";");
  }

  private *body({ parameters, body }: Expression & { kind: "lambda" }): Recursion<Text> {
    const { depth } = this.naming;
    this.naming.bind(parameters);
    const text = yield* this.formula(body);
    this.naming.leave(depth);
    return text;
  }

  /** Blocks, labels and captures that end one another share a pair of brackets. */
  private *chain(first: Expression): Recursion<Text> {
    const { naming } = this;
    const { depth } = naming;
    const items: Text[] = [];
    let rest = first;
    while (rest.kind === "capture" || (rest.kind === "block" && !asOperation(rest))) {
      if (rest.kind === "capture") {
        naming.bind([rest.variable]);
        items.push(row(rest.variable, " <:"));
        rest = rest.body;
        continue;
      }
      const { commands } = rest;
      rest = rest.result;
      for (const command of commands) {
        const label = command.kind === "define" ? command.definitions[0] : undefined;
        if (label?.value.kind === "lambda" && label.value.isLabel && rest.kind === "call") {
          naming.bind([label.variable]);
          const { parameters, body } = label.value;
          const initialisers: Text[] = [];
          for (const [index, value] of rest.arguments.entries())
            initialisers.push(row(parameters[index], " = ", yield* this.formula(value)));
          naming.bind(parameters);
          items.push(row(label.variable, commaList("(", initialisers, ")"), ":"));
          rest = body;
        } else for (const item of yield* this.command(command)) items.push(item);
      }
    }
    items.push(yield* this.formulaOrReturn(rest));
    naming.leave(depth);
    return list("(", items, ")");
  }

  private *formulaOrReturn(expression: Expression): Recursion<Text> {
    if (expression.kind !== "return") return yield* this.formula(expression);
    return row(yield* this.formula(expression.value), " :> ", yield* this.formula(expression.chain));
  }

  private *command(command: Command): Recursion<Text[]> {
    switch (command.kind) {
      case "effect": {
        const call = formCallOf(command.value);
        if (call?.form !== "put") return [row(yield* this.formula(command.value), ";")];
        return [row(yield* this.field(call.parts), " := ", yield* this.formula(call.parts[2]), ";")];
      }
      case "assign":
        return [row(this.naming.mention(command.variable), " := ", yield* this.formula(command.value), ";")];
      case "choice":
        return [row(yield* this.formula(command.test), " -> ", yield* this.formulaOrReturn(command.result), ";")];
      case "unpack": {
        const text = yield* this.unpacking(command);
        this.naming.bind(command.variables);
        return [text];
      }
      case "define": {
        const { definitions } = command;
        this.naming.bind(definitions.map((definition) => definition.variable));
        const items: Text[] = [];
        for (const definition of definitions)
          items.push(row(yield* this.definition(definition), items.length < definitions.length - 1 ? "," : ";"));
        return items;
      }
    }
  }

  private *definition({ variable, value }: Definition): Recursion<Text> {
    if (value.kind !== "lambda") return row(variable, " = ", yield* this.formula(value));
    return row(variable, commaList("(", value.parameters, ")"), " = ", yield* this.body(value));
  }
}
