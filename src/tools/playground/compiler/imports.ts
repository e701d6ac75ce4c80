/** Answers the imports of a program in the playground, which has no files. */
import { compile } from "../../../compile.ts";
import type { ImportResolver, ModuleInterface } from "../../../core/module-interface.ts";
import { languageOf } from "../../../languages/descriptors.ts";
import { notInPlayground } from "../../../project/import-messages.ts";
import { MODULES } from "../examples/modules.ts";

/** `specifierOf` says where the importer will find a compiled module. Each is compiled once. */
export function moduleResolver(runtime: string, specifierOf: (path: string, code: string) => string): ImportResolver {
  const resolved = new Map<string, { specifier: string; module: ModuleInterface }>();
  return (path, span) => {
    const text = MODULES.get(path);
    if (text === undefined) {
      return { language: "failed", diagnostics: [notInPlayground(span, path, [...MODULES.keys()])] };
    }
    if (!resolved.has(path)) {
      const { code, module } = compile(text, { path: path.slice("./".length), runtime, sourceMap: false });
      resolved.set(path, { specifier: specifierOf(path, code!), module: module! });
    }
    const { specifier, module } = resolved.get(path)!;
    if (languageOf(path) === languageOf(span.source.path)) return { language: "prostets", specifier, module };
    return { language: "javascript", specifier, exports: module.exports.flatMap((each) => each.javascriptName ?? []) };
  };
}
