/** Lowers a whole module to the core tree: its statements, and then what JavaScript imports of its globals. */
import { complete, type Recursion } from "../../../base/recursion.ts";
import type { SourceFile } from "../../../base/source-file.ts";
import { exportedName } from "../../../core/javascript-names.ts";
import * as t from "../../../core/terms.ts";
import type { Command, Export, Expression, Form, Program, Variable } from "../../../core/tree.ts";
import type { Node } from "../2-syntax/tree.ts";
import { type Binding, type Resolution } from "../3-resolve/bindings.ts";
import * as c from "./code.ts";
import type { Context, Facts } from "./context.ts";
import { declarations, statement, withExit } from "./control.ts";
import { Lowering } from "./expressions.ts";

/** The session variable that holds the procedure which shows a statement's value. No name can be spelled so. */
export const SHOW = "show$";

/** The module's exports. Each has a variable of its own, which holds the global's value as JavaScript sees it. */
export function exportsOf({ module }: Resolution): Map<Binding, Export> {
  const taken = new Set<string>();
  const globals = [...module.bindings.values()].filter(({ name }) => !name.startsWith(":"));
  return new Map(
    globals.map((binding) => {
      const { name, definition } = binding;
      const javascriptName = exportedName(name, taken);
      taken.add(javascriptName);
      const variable: Variable = { name, place: c.glue(definition?.start ?? 0), scope: "module" };
      return [binding, { name, javascriptName, variable, isUntagged: true }];
    }),
  );
}

/** Converts each global once the statements have run, and again after each call from JavaScript that may change it. */
function publish(context: Context, exports: ReadonlyMap<Binding, Export>): Form[] {
  const forms: Form[] = [];
  const updates: Command[] = [];
  for (const [binding, { variable }] of exports) {
    const { place } = variable;
    const converted = (isAfterCall: boolean): Expression =>
      c.formula(c.slow("exported", t.A, isAfterCall), [context.content(binding, place).code], place);
    forms.push(c.define(variable, converted(false)));
    if (binding.isChangedElsewhere) updates.push({ kind: "assign", variable, value: converted(true), place });
  }
  if (updates.length === 0) return forms;
  const place = c.glue(0);
  const refresh: Expression = {
    kind: "lambda",
    parameters: [],
    body: c.block(updates, c.nothing(place), place),
    place,
  };
  return [...forms, c.effect(c.formula(t.call(c.exported("keepExported"), t.A), [refresh], place, "none"))];
}

/** The commands of a top-level statement. With `shows`, they hand its value to the REPL, unless it defines something. */
function* commandsOf(context: Context, node: Node, shows: boolean): Recursion<Command[]> {
  const commands: Command[] = [];
  const [first] = node.kind === "assignment" ? node.targets : [];
  const defines =
    node.kind === "assignment" &&
    (["function", "import"].includes(node.value.kind) || (first.node.kind === "name" && first.node.modifier === ":"));
  if (!shows || defines) {
    yield* statement(context, node, commands);
    return commands;
  }
  const place = c.at(node.start);
  const text = c.formula(
    c.guarded([t.binary(t.A, "===", t.constant(c.NONE))], t.constant(false), c.slow("show", t.A)),
    [yield* context.usual(node)],
    place,
  );
  return [c.effect(c.call(c.mention({ name: SHOW, place, scope: "session" }, place), [text], place))];
}

export function lowerProgram(source: SourceFile, statements: readonly Node[], facts: Facts, shows: boolean): Program {
  const context = new Lowering(facts);
  const { resolution, isSession } = facts;
  const { firstEnding } = resolution;
  const hasEnded: Variable = { name: "has ended", place: c.glue(0), scope: "module" };
  const forms = isSession ? [] : declarations(context, resolution.module);
  if (firstEnding) forms.push(c.define(hasEnded, c.constant(false, hasEnded.place)));

  function* unlessEnded(node: Node): Recursion<Expression> {
    const place = c.glue(node.start);
    const skip = c.choice(c.mention(hasEnded, place), c.nothing(place), place);
    return c.block([skip, ...(yield* commandsOf(context, node, shows))], c.nothing(place), place);
  }

  for (const node of statements) {
    const store = node.kind === "assignment" ? resolution.stores.get(node.targets[0]) : undefined;
    if (firstEnding && node.start >= firstEnding.start && !store?.isDefinition) {
      forms.push(
        c.effect(
          complete(withExit(context, { chain: c.generated("exit", c.at(node.start)), hasEnded }, unlessEnded(node))),
        ),
      );
    } else for (const form of asForms(complete(commandsOf(context, node, shows)), node)) forms.push(form);
  }
  const exports = isSession ? new Map<Binding, Export>() : exportsOf(resolution);
  return {
    source,
    imports: context.imports,
    forms: [...forms, ...publish(context, exports)],
    exports: [...exports.values()],
    awaits: false,
    callsNeverCapture: true,
    reservedNames: [...context.reservedNames],
  };
}

/** A top-level `define` makes a variable of the module, so a statement that has temporaries becomes a block. */
function asForms(commands: Command[], { start }: Node): Form[] {
  const isTemporary = (command: Command): boolean =>
    command.kind === "define" && command.definitions[0].variable.scope === "local";
  return commands.some(isTemporary)
    ? [c.effect(c.block(commands, c.nothing(c.glue(start)), c.at(start)))]
    : (commands as Form[]);
}
