/**
 * Gives the imported names of a debug build mirrors, so that a watch sees a value and not the object that holds it. A
 * mirror is set when the module is linked, and at each use of the name.
 */
import type { CpsModule } from "../../2-cps/cps.ts";
import * as b from "../builders.ts";
import type { ModuleContext } from "../context.ts";
import { isUsers, type Variables } from "../variables.ts";

/** Hands each used import's name over to its mirror. Gives the declarations, which must follow the module's links. */
export function mirrorImports(context: ModuleContext, variables: Variables, { bindings }: CpsModule): b.Statement[] {
  return [...bindings].flatMap(([{ scope }, binding]) => {
    if (scope !== "imported" || !isUsers(binding) || !context.facts.usage.counts.has(binding)) return [];
    const mirror = variables.identifier(binding);
    context.mirrors.set(binding, mirror);
    context.identifiers.set(binding, `$holder${context.mirrors.size}`);
    return b.declare("let", [[mirror, context.call("peek", [context.nameOf(binding)])]]);
  });
}
