/** The code that runs off the page's thread. It is all inside the page's script, so a loaded page needs no server. */
import compiler from "../compiler/worker.ts?bundle";
import runner from "../runner/worker.ts?bundle";
import runtime from "../../../../dist/prostets-runtime.mjs?raw";
import { moduleUrl } from "../module-url.ts";

/** A worker that starts from such a URL is bound by the page's Content-Security-Policy, on any host. */
function scriptUrl(code: string): string {
  return URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
}

export const compilerUrl = scriptUrl(compiler);
export const runnerUrl = scriptUrl(runner);
export const runtimeUrl = moduleUrl(runtime);
