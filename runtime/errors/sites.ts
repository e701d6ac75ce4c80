/** Turns sites into places. Each module owns a run of site numbers, and its table is read only at an error. */
import { shared } from "../representation/shared.ts";
import type { Site } from "../representation/value.ts";
import { nativeStack } from "./native-stack.ts";

export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The function that the place is in. */
  readonly owner: string;
  /** If that function's body stands in place of its one call: the site of the call. Otherwise 0. */
  readonly caller: Site;
}

/**
 * What a module ends with: its functions' names; five numbers for each site (line, column, index of the name, for
 * a pending call its generated line, and the number of its `caller`); the generated line of this table; and the
 * result of `probe()`.
 */
export type SiteTable = <Probed>(probe: () => Probed) => readonly [string[], number[], number, Probed];

const NUMBERS_PER_SITE = 5;

export interface SiteRange {
  readonly file: string;
  /** The module's sites are this number plus 1, 2, … */
  readonly sites: Site;
  readonly table: SiteTable;
  read?: ReadTable;
  /** For `javascript/released-copies.ts`: a runtime later than version 1 loaded the module; an `IMPORT` reached it. */
  readonly isCurrent?: true;
  isLinked?: true;
}

interface ReadTable {
  readonly names: readonly string[];
  readonly numbers: readonly number[];
  /** The engine's name for the module, unless a bundler or the like has moved its lines. */
  readonly script: string | undefined;
  readonly siteAtLine: ReadonlyMap<number, Site>;
}

const registry = /* @__PURE__ */ shared("sites", { ranges: [] as SiteRange[], used: 0 });
export const siteRanges: readonly SiteRange[] = /* @__PURE__ */ (() => registry.ranges)();

/** Gives a module that is loading its run of site numbers. */
export function reserveSites(file: string, count: number, table: SiteTable): SiteRange {
  const range: SiteRange = { file, sites: registry.used, table, isCurrent: true };
  registry.used += count;
  registry.ranges.push(range);
  return range;
}

/** Reads a module's table of sites, once. */
export function readTable(range: SiteRange): ReadTable {
  if (range.read === undefined) {
    const [names, numbers, line, frame] = range.table(() => nativeStack(3)[2]);
    const siteAtLine = new Map<number, Site>();
    for (let at = 0; at < numbers.length; at += NUMBERS_PER_SITE)
      siteAtLine.set(numbers[at + 3], range.sites + at / NUMBERS_PER_SITE + 1);
    const script = frame?.getLineNumber() === line ? (frame.getFileName() ?? undefined) : undefined;
    range.read = { names, numbers, script, siteAtLine };
  }
  return range.read;
}

/** Gives the place in the source that a site stands for. */
export function locate(site: Site): SourceLocation {
  const range = registry.ranges.findLast((range) => range.sites < site);
  if (range === undefined) return { file: "", line: 0, column: 0, owner: "", caller: 0 };
  const { names, numbers } = readTable(range);
  const at = (site - range.sites - 1) * NUMBERS_PER_SITE;
  const [line, column, name, , caller] = numbers.slice(at, at + NUMBERS_PER_SITE);
  return { file: range.file, line, column, owner: names[name], caller: caller && range.sites + caller };
}

/** Gives a site as `file:line:column`. */
export function position(site: Site): string {
  const { file, line, column } = locate(site);
  return `${file}:${line}:${column}`;
}

/** What is needed of V8's `CallSite`, spelled out so that the package's declarations do not need Node's. */
interface NativeFrame {
  getFileName(): string | null | undefined;
  getLineNumber(): number | null;
}

/** The call that a native frame is waiting in; 0 if it is ours but waits in none; `undefined` if it is not ours. */
export function siteAtGeneratedLine(frame: NativeFrame): Site | undefined {
  const script = frame.getFileName();
  const range = script ? registry.ranges.findLast((range) => readTable(range).script === script) : undefined;
  return range && (range.read!.siteAtLine.get(frame.getLineNumber()!) ?? 0);
}

/** Tells whether a line of an error's `stack` stands in a compiled module, or by a source map in its source. */
export function isModuleFrame(line: string): boolean {
  return registry.ranges.some((range) => {
    const { script } = readTable(range);
    return script !== undefined && (line.includes(`${script}:`) || line.includes(`/${range.file.split("/").at(-1)}:`));
  });
}
