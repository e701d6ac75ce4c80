/** What Vite's dev server does for JavaScript by itself, and must be told to do for sources. */
import { join } from "node:path";
import { hasSourceExtension } from "../../../languages/descriptors.ts";
import { kindOf } from "../../../project/disk.ts";
import { isSourceFile } from "../compile-file.ts";
import type { Compiler } from "./compiler.ts";
import type { DevServer, Request } from "./host.ts";
import { PackageWatcher } from "./package-watcher.ts";

/** The queries by which a script asks Vite for a file as an asset. */
export const ASSET_QUERY = /[?&](raw|url|worker|sharedworker)(&|$)/;

/**
 * Marks a request for a source's module with Vite's `import` query. Vite would go by `Sec-Fetch-Dest: script`, which a
 * worker's request lacks, and which a browser does not send over plain HTTP to any host but localhost.
 */
export function serveSources(server: DevServer, encoding: string | undefined): void {
  server.middlewares.use((request, _, next) => {
    const [, path, query] = /^([^?]*)\??(.*)$/s.exec(request.url ?? "")!;
    if (hasSourceExtension(path) && wantsModule(request) && !ASSET_QUERY.test(`?${query}`)) {
      const file = fileAt(server, path);
      const isMarked = new URLSearchParams(query).has("import");
      if (!isMarked && file && isSourceFile(file, encoding)) request.url = `${path}?import${query && `&${query}`}`;
    }
    next();
  });
}

/** A `fetch`, or a visit to the address, gets the text. */
function wantsModule({ headers }: Request): boolean {
  const destination = headers["sec-fetch-dest"];
  if (destination === undefined) return !String(headers.accept).includes("text/html");
  return /script|worker|worklet/.test(String(destination));
}

/** Nothing for a file of the public folder, which is served as it is. Vite itself decides what may be served. */
function fileAt({ config: { root, base } }: DevServer, path: string): string | undefined {
  try {
    const name = decodeURI(path.startsWith(base) ? path.slice(base.length - 1) : path);
    const file = name.startsWith("/@fs/") ? name.replace(/^\/@fs(\/(?=\w:))?/, "") : join(root, name);
    return kindOf(file) === "file" ? file : undefined;
  } catch {
    return undefined;
  }
}

/** Has the sources that depend on a changed file compiled again. */
export function followChange(server: DevServer, compiler: Compiler, file: string): void {
  const { sources, mayMend } = compiler.affectedBy(file);
  recompile(server, sources, mayMend);
}

/** Has a source that failed compiled again when a package that it needs is installed or changed. */
export function followPackages(server: DevServer, compiler: Compiler): PackageWatcher {
  const watcher = new PackageWatcher((source) => recompile(server, [source], true));
  compiler.onAwaiting = (source, files) => watcher.watch(source, files);
  return watcher;
}

function recompile(server: DevServer, sources: readonly string[], mayMend: boolean): void {
  // The dev server would keep an importer's code, and only point it at the new version of the import.
  for (const source of sources) {
    for (const module of server.moduleGraph.getModulesByFile(source) ?? []) {
      server.moduleGraph.invalidateModule(module as never);
    }
  }
  // Vite knows no imports of a module that failed, so it cannot tell that the page depends on this file.
  if (mayMend) server.ws.send({ type: "full-reload" });
}
