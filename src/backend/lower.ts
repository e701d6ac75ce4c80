/** Takes a program through the first three stages: from the core tree to optimised CPS and the facts about it. */
import type { Form, Program } from "../core/tree.ts";
import { type Bindings, surveyBindings } from "./1-simplify/bindings.ts";
import { forwardStores } from "./1-simplify/forward-stores.ts";
import { makeLibraryLoops } from "./1-simplify/library-loops.ts";
import { NestedTooDeeply } from "./1-simplify/nesting.ts";
import { outline } from "./1-simplify/outline.ts";
import type { CpsModule } from "./2-cps/cps.ts";
import { convertProgram } from "./2-cps/module.ts";
import { type Facts, optimise } from "./3-optimise/optimise.ts";
import type { Plan } from "./passes.ts";

/** Throws `NestedTooDeeply` if even outlining cannot bring the program within the limit on nesting. */
export function lower(program: Program, plan: Plan): { module: CpsModule; facts: Facts } {
  const module = toCps(program, plan);
  return { module, facts: optimise(module, plan) };
}

function toCps(program: Program, plan: Plan): CpsModule {
  try {
    return convertProgram(
      program,
      simplify(program.forms, plan),
      plan,
      plan.optimisation === "debug" ? "generated" : "any",
    );
  } catch (error) {
    if (!(error instanceof NestedTooDeeply)) throw error;
    // A function that becomes a block of its caller adds to the caller's depth, so after outlining only labels do.
    return convertProgram(program, simplify(outline(program.forms), plan), plan, "labels");
  }
}

/** Each pass hands on a form as soon as it has made it, since a walk is several times faster while that is in the cache. */
function simplify(forms: Iterable<Form>, { passes, library, optimisation }: Plan): Bindings {
  // The library places its errors at the user's call, and so must keep its own calls.
  if (passes.has("library-loops") && !library) forms = makeLibraryLoops(forms);
  if (passes.has("forward-stores")) forms = forwardStores(forms, optimisation === "debug");
  return surveyBindings(forms);
}
