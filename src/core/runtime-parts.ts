/**
 * Names the files of the runtime. A standard module, or the support of a further language, is a part: a file of its
 * own that imports the main one. Only a module that uses a part imports it, and only such a build writes it.
 */

export const RUNTIME_FILE = "prostets-runtime.mjs";

/** The runtime as the package exports it. A part is a path below this. */
export const PACKAGED_RUNTIME = "prostets/runtime";

export function partFile(name: string): string {
  return `prostets-runtime-${name}.mjs`;
}

/** Where a part is usually found: beside the runtime's own file, or else in the package. */
export function partSpecifier(runtime: string, name: string): string {
  if (!runtime.endsWith(`/${RUNTIME_FILE}`)) return `${PACKAGED_RUNTIME}/${name}`;
  return runtime.slice(0, -RUNTIME_FILE.length) + partFile(name);
}

/** The text of a part that imports the runtime from somewhere other than its own folder. */
export function withRuntimeAt(part: string, runtime: string): string {
  return part.replaceAll(` from "./${RUNTIME_FILE}";`, () => ` from ${JSON.stringify(runtime)};`);
}
