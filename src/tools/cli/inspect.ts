/** `run --inspect-brk`. Node's own flag would pause in the compiler; this pauses in the user's source. */
import inspector from "node:inspector";
import { pathToFileURL } from "node:url";
import { SourceMapConsumer } from "source-map";
import type { Program } from "../../core/tree.ts";
import type { SourceModule } from "../../project/graph.ts";
import { runtimeUrl } from "../../project/installation.ts";
import { FAILURE, Problem, wrongUsage } from "../../project/problem.ts";

interface Mapped {
  readonly module: SourceModule;
  readonly map?: string;
}

/** Lines of a module that get a breakpoint: enough to reach the first that has code. */
const MOST_LINES = 200;

/**
 * Node catches what a module throws as it loads, so "pause on uncaught exceptions" would miss the failing line of a
 * top-level form. This stands in for the runtime. It runs the program's own forms just after their module has loaded.
 * An import's forms cannot wait, so their error becomes the rejection of a promise that nobody handles, at which only
 * Node 20's debugger pauses. The runtime reports either as ever.
 */
export const inspectedRuntimeUrl = `data:text/javascript,${encodeURIComponent(`
  import * as runtime from ${JSON.stringify(runtimeUrl)};
  export * from ${JSON.stringify(runtimeUrl)};
  let program;
  export function load(...description) {
    const module = runtime.load(...description);
    if (description.at(-1) === "program") program = module;
    return module;
  }
  export function run(module, ...forms) {
    if (module === program) return process.nextTick(runtime.run, module, ...forms);
    let outcome;
    new Promise(() => (outcome = runtime.run(module, ...forms)));
    return outcome;
  }`)}`;

export async function waitForDebugger(modules: readonly Mapped[], address = "9229"): Promise<void> {
  const [, host = "127.0.0.1", port] = /^(?:\[?(.+?)\]?:)?(\d+)$/.exec(address) ?? [];
  if (!(Number(port) <= 65535)) {
    throw wrongUsage({ en: `"${address}" is not a [HOST:]PORT`, ru: `"${address}" не имеет вида [УЗЕЛ:]ПОРТ` });
  }
  const stops = await Promise.all(modules.map(firstStops));
  inspector.open(Number(port), host);
  if (!inspector.url()) {
    throw new Problem("cannot-inspect", FAILURE, {
      en: `cannot listen on ${host}:${port}: choose another port with --inspect-brk=PORT`,
      ru: `не удаётся открыть ${host}:${port}: выберите другой порт в --inspect-brk=ПОРТ`,
    });
  }
  inspector.waitForDebugger();

  // Whichever breakpoint is reached first pauses the user's debugger too. Ours then steps aside with all of them.
  const session = new inspector.Session();
  session.connect();
  session.post("Debugger.enable");
  for (const stop of stops.flat()) session.post("Debugger.setBreakpointByUrl", stop);
  session.once("Debugger.paused", () => session.post("Debugger.disable"));
}

/** The first generated position of each line on which the module may start to run. */
function firstStops({ module, map }: Mapped): Promise<inspector.Debugger.SetBreakpointByUrlParameterType[]> {
  const url = pathToFileURL(module.path).href;
  const lines = startingLines(module.analysis.program!);
  return SourceMapConsumer.with(map!, null, (consumer) => {
    const stops: inspector.Debugger.SetBreakpointByUrlParameterType[] = [];
    consumer.eachMapping(({ originalLine, generatedLine, generatedColumn }) => {
      if (lines.delete(originalLine)) stops.push({ url, lineNumber: generatedLine - 1, columnNumber: generatedColumn });
    });
    return stops;
  });
}

/** The lines of the top-level forms that do something, and of the entry procedure. */
function startingLines({ forms, entry, source }: Program): Set<number> {
  const starts = forms.map((form) => {
    if (form.kind === "define") return form.definitions[0].variable.place.offset;
    return form.kind === "effect" ? form.value.place.offset : form.place.offset;
  });
  const lines = new Set<number>();
  for (const [index, form] of forms.entries()) {
    const definition = form.kind === "define" ? form.definitions[0] : undefined;
    if (definition?.value.kind === "lambda" && definition.variable !== entry) continue;
    const first = source.lineAt(starts[index]);
    const last = Math.max(first, index + 1 < forms.length ? source.lineAt(starts[index + 1]) - 1 : source.lineCount);
    for (let line = first; line <= last && lines.size < MOST_LINES; line++) lines.add(line);
  }
  return lines;
}
