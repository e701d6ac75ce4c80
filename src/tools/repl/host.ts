/** Gives a language's session the few things that it needs of the running program. */
import type { ReplHost } from "../../core/repl-session.ts";
import type { Loader } from "./loader.ts";
import type { Runtime } from "./runtime.ts";

type Value = Parameters<Runtime["show"]>[0];

export function replHost(runtime: Runtime, loader: Loader, show: ReplHost["show"]): ReplHost {
  return {
    variable: (name) => runtime.sessionVariable(name),

    async importedVariable({ resolved, path }, name) {
      if (resolved.language === "failed") throw new Error(`the import of ${path} has failed`);
      const { namespace } = await loader.import(resolved.specifier);
      return resolved.language === "javascript"
        ? runtime.importJavaScript(namespace, path, name, 0)
        : runtime.link(namespace.$prostets as Parameters<Runtime["link"]>[0], name, 0);
    },

    defineProcedure(name, receive) {
      runtime.sessionVariable(name).value = (_budget: number, ...values: Value[]): undefined => {
        receive(values);
        return runtime.noValues();
      };
    },

    spell: (value) => runtime.inspect(value as Value),
    show,
  };
}
