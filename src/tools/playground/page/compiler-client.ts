/** Sends the page's questions to the compiler's worker. */
import type { CompilerService } from "../compiler/service.ts";
import type { Answer, Method, Question } from "../compiler/worker.ts";
import { compilerUrl, runtimeUrl } from "./workers.ts";

const worker = new Worker(compilerUrl, { name: "compiler" });
const waiting: ((answer: Answer) => void)[] = [];

worker.postMessage({ runtime: runtimeUrl, parts: RUNTIME_PARTS } satisfies Question);
worker.addEventListener("message", ({ data }: MessageEvent<Answer>) => waiting.shift()!(data));

/** Calls a method of the compiler in its worker. It rejects only for a bug of ours. */
export function askCompiler<Name extends Method>(
  method: Name,
  ...args: Parameters<CompilerService[Name]>
): Promise<ReturnType<CompilerService[Name]>> {
  worker.postMessage({ method, args } satisfies Question);
  return new Promise((resolve, reject) => {
    waiting.push((answer) => ("result" in answer ? resolve(answer.result as never) : reject(answer.failure)));
  });
}
