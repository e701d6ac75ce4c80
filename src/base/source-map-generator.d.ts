/** The package's main file also loads its reader, which needs Node's modules and WebAssembly. */
declare module "source-map/lib/source-map-generator.js" {
  import type { Mapping, RawSourceMap, StartOfSourceMap } from "source-map";

  export class SourceMapGenerator {
    constructor(start?: StartOfSourceMap);
    addMapping(mapping: Partial<Mapping>): void;
    toJSON(): RawSourceMap;
  }
}
