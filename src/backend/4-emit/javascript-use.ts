/** Finds how a module uses JavaScript's objects, which decides the code for their properties. */
import { allProcedures, type Atom, type CpsModule, eachNode, type Step, type Variable } from "../2-cps/cps.ts";
import { fieldNameOf } from "../2-cps/fields.ts";
import type { Usage } from "../3-optimise/usage.ts";

export interface JavaScriptUse {
  /** Whether the module imports JavaScript or asks for a global, and so is likely to meet JavaScript's objects. */
  readonly meetsObjects: boolean;
  /** The reads of imported names that only start a path, as in `list.push(2)`, and so are not converted. */
  readonly pathStarts: ReadonlySet<Variable>;
  /** The methods whose results are dropped. `set.add(x)` gives the whole set, which must not be copied each time. */
  readonly droppedMethods: ReadonlySet<Atom | undefined>;
}

export const NO_JAVASCRIPT: JavaScriptUse = { meetsObjects: false, pathStarts: new Set(), droppedMethods: new Set() };

const PATH_STEPS = new Set(["get", "put", "getInPath", "methodOf", "methodInPath"]);

export function findJavaScriptUse(module: CpsModule, { counts }: Usage): JavaScriptUse {
  const imports = module.program.imports.filter(({ language, isUntagged }) => language === "javascript" && !isUntagged);
  const imported = new Set(imports.flatMap(({ bindings }) => bindings.map(({ variable }) => variable)));
  const reads = new Set<Variable>();
  const pathStarts = new Set<Variable>();
  const methods = new Set<Atom | undefined>();
  const droppedMethods = new Set<Atom>();
  let meetsObjects = imports.length > 0;

  function noteCall({ operands: [holder, key], result }: Extract<Step, { kind: "compute" }>, runtime: string): void {
    meetsObjects ||= runtime === "globalValue";
    if (runtime === "methodOf" && counts.get(result!) === 1) methods.add(result);
    if (!PATH_STEPS.has(runtime) || holder.kind !== "variable" || fieldNameOf(key) === undefined) return;
    if (reads.has(holder) && counts.get(holder) === 1) pathStarts.add(holder);
  }

  for (const { body } of allProcedures(module)) {
    eachNode(body, (node) => {
      if (node.kind === "load" && imported.has(node.cell.origin)) reads.add(node.result);
      if (node.kind === "call" && !node.result && methods.has(node.operands[0])) droppedMethods.add(node.operands[0]);
      if (node.kind === "compute" && node.operation.type === "library") noteCall(node, node.operation.entry.runtime);
    });
  }
  return { meetsObjects, pathStarts, droppedMethods };
}
