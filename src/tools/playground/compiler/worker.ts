/** Compiles off the page's thread, so that a large program never holds up typing. */
import { CompilerService } from "./service.ts";

export type Method = keyof CompilerService;

/** The first message gives the runtime's URL and its parts. Each later one gets one answer, in order. */
export type Question =
  | { readonly runtime: string; readonly parts: Readonly<Record<string, string>> }
  | { readonly method: Method; readonly args: unknown[] };
export type Answer = { readonly result: unknown } | { readonly failure: string };

let started: Promise<CompilerService>;

addEventListener("message", ({ data }: MessageEvent<Question>) => {
  if ("runtime" in data) return void (started = CompilerService.start(data.runtime, data.parts));
  void started.then((service) => {
    try {
      postMessage({ result: Reflect.apply(service[data.method], service, data.args) } satisfies Answer);
    } catch (error) {
      postMessage({ failure: String(error) } satisfies Answer);
    }
  });
});
