/** Where a build's files go: beside the sources, or under a folder that mirrors them. */
import path, { type PlatformPath } from "node:path";
import { RUNTIME_FILE } from "../core/runtime-parts.ts";
import { displayPath, pathBetween } from "./paths.ts";
import type { Place } from "./places.ts";
import { namedLikeRuntime, sameOutput } from "./problem.ts";

/** Holds the modules that are compiled from packages, so that nothing is written into the packages themselves. */
const PACKAGES_FOLDER = "prostets-packages";

export class Layout {
  constructor(
    /** The common folder of the user's own sources. */
    readonly root: string,
    private readonly outDir: string = root,
    private readonly system: PlatformPath = path,
  ) {}

  get runtime(): string {
    return this.system.join(this.outDir, RUNTIME_FILE);
  }

  outputOf({ path: source, inPackage }: Place): string {
    const { dir, name } = this.system.parse(
      inPackage
        ? this.system.join(PACKAGES_FOLDER, inPackage.label, inPackage.path)
        : this.system.relative(this.root, source),
    );
    return this.system.join(this.outDir, dir, `${name}.mjs`);
  }

  /** The name in run-time errors. It must not depend on where the build was started, nor on the system. */
  nameOf({ path: source, inPackage }: Place): string {
    return inPackage ? `${inPackage.name}/${inPackage.path}` : pathBetween(this.root, source, this.system);
  }

  /** Throws a `Problem` if two files would get one name. */
  checkDistinct(places: readonly Place[], writesRuntime: boolean): void {
    const ignoresCase = this.system === path.win32 || process.platform === "darwin";
    const key = (file: string): string => (ignoresCase ? file.normalize().toLowerCase() : file);
    const owners = new Map<string, string>();
    for (const place of places) {
      const [source, output] = [place.path, this.outputOf(place)];
      if (writesRuntime && key(output) === key(this.runtime)) throw namedLikeRuntime(displayPath(source));
      const owner = owners.get(key(output));
      if (owner) throw sameOutput(displayPath(owner), displayPath(source), displayPath(output));
      owners.set(key(output), source);
    }
  }
}
