/** The code that runs off the page's thread. It is all inside the page's script, so a loaded page needs no server. */
import compiler from "../compiler/worker.ts?bundle";
import runner from "../runner/worker.ts?bundle";
import runtime from "../../../dist/prostets-runtime.mjs?raw";
import { scriptUrl } from "../script-url.ts";

export const compilerUrl = scriptUrl(compiler);
export const runnerUrl = scriptUrl(runner);
export const runtimeUrl = scriptUrl(runtime);
