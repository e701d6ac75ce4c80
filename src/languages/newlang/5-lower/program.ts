/** Lowers a whole module to the core tree: its statements, and then what JavaScript imports of its globals. */
import { complete, type Recursion } from "../../../base/recursion.ts";
import type { SourceFile } from "../../../base/source-file.ts";
import { exportedName } from "../../../core/javascript-names.ts";
import * as t from "../../../core/terms.ts";
import type { Command, Export, Expression, Form, Place, Program, Variable } from "../../../core/tree.ts";
import { eachNode, type Node } from "../2-syntax/tree.ts";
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

/** Adds the commands that convert each global once the statements have run, and again after a call from JavaScript. */
function publish(context: Context, exports: ReadonlyMap<Binding, Export>, commands: Command[]): void {
  const updates: Command[] = [];
  for (const [binding, { variable }] of exports) {
    const { place } = variable;
    const content = context.content(binding, place);
    const update = (isAfterCall: boolean): Command => {
      const value = c.formula(c.slow("exported", c.inUsualForm(content, t.A), isAfterCall), [content.code], place);
      return { kind: "assign", variable, value, place };
    };
    commands.push(update(false));
    if (binding.isChangedElsewhere) updates.push(update(true));
  }
  const place = c.glue(0);
  const refresh: Expression = {
    kind: "lambda",
    parameters: [],
    body: c.block(updates, c.nothing(place), place),
    place,
  };
  if (updates.length > 0)
    commands.push(c.effect(c.formula(t.call(c.exported("keepExported"), t.A), [refresh], place, "none")));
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

/** An engine optimises only a function of modest size, so a longer top level is left in parts. */
const MOST_NODES_IN_ONE_BLOCK = 1000;

/** Whether the top level gains from being one block. A loop runs faster on local variables than on the module's. */
export function wantsOneBlock(statements: readonly Node[]): boolean {
  let count = 0;
  let hasLoop = false;
  eachNode(statements, ({ kind }) => {
    hasLoop ||= kind === "loop";
    return ++count <= MOST_NODES_IN_ONE_BLOCK && kind !== "function";
  });
  return hasLoop && count <= MOST_NODES_IN_ONE_BLOCK;
}

function definesLocal(command: Command): boolean {
  return command.kind === "define" && command.definitions[0].variable.scope === "local";
}

/** The commands as forms. A top-level `define` makes a variable of the module, so local ones need a block. */
function asForms(commands: readonly Command[], place: Place): Form[] {
  if (!commands.some(definesLocal)) return commands as Form[];
  const isForm = (command: Command): boolean => command.kind === "define" && !definesLocal(command);
  const inside = commands.filter((command) => !isForm(command));
  return [...(commands.filter(isForm) as Form[]), c.effect(c.block(inside, c.nothing(c.glue(place.offset)), place))];
}

export function lowerProgram(source: SourceFile, statements: readonly Node[], facts: Facts, shows: boolean): Program {
  const context = new Lowering(facts);
  const { resolution, isSession, isOneBlock } = facts;
  const { firstEnding, module } = resolution;
  const hasEnded: Variable = { name: "has ended", place: c.glue(0), scope: "module" };
  const exports = isSession ? new Map<Binding, Export>() : exportsOf(resolution);
  const apart = [...module.bindings.values()].filter(
    (binding) => binding.isDefined && context.isDeclaredApart(binding),
  );
  const unset = [
    ...(firstEnding ? [hasEnded] : []),
    ...apart.map((binding) => context.variableOf(binding)),
    ...[...exports.values()].map(({ variable }) => variable),
  ];
  const groups: Command[][] = [
    [
      ...(isSession ? [] : declarations(context, module)),
      ...unset.map((each) => c.define(each, c.constant(false, c.glue(0)))),
    ],
  ];

  function* unlessEnded(node: Node): Recursion<Expression> {
    const place = c.glue(node.start);
    const skip = c.choice(c.mention(hasEnded, place), c.nothing(place), place);
    return c.block([skip, ...(yield* commandsOf(context, node, shows))], c.nothing(place), place);
  }

  for (const node of statements) {
    const store = node.kind === "assignment" ? resolution.stores.get(node.targets[0]) : undefined;
    const mayBeSkipped = firstEnding && node.start >= firstEnding.start && !store?.isDefinition;
    const exit = { chain: c.generated("exit", c.at(node.start)), hasEnded };
    groups.push(
      mayBeSkipped
        ? [c.effect(complete(withExit(context, exit, unlessEnded(node))))]
        : complete(commandsOf(context, node, shows)),
    );
  }
  groups.push([]);
  publish(context, exports, groups.at(-1)!);
  return {
    source,
    imports: context.imports,
    forms: (isOneBlock ? [groups.flat()] : groups).flatMap((commands) => asForms(commands, c.glue(0))),
    exports: [...exports.values()],
    awaits: false,
    callsNeverCapture: true,
    reservedNames: [...context.reservedNames],
  };
}
