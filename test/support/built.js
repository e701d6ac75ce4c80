import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { inject } from "vitest";

const failure = inject("buildFailure");
if (failure) throw new Error(`the package did not build:\n${failure}`);

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const bin = join(root, "bin/prostets.js");
export const runtimeUrl = pathToFileURL(join(root, "dist/prostets-runtime.mjs")).href;

/** `import()` as Node does it. */
export const nativeImport = createRequire(import.meta.url)("./native-import.cjs");
