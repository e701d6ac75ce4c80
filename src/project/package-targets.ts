/** Reads the `exports` and `imports` of a `package.json`, as Node does. A target that Node would refuse is none. */

/** A URL from the package's folder, which starts with `./`. `subpath` is `.` or starts with `./`. */
export function exportedTarget(exports: unknown, subpath: string, conditions: readonly string[]): string | undefined {
  const hasSubpaths = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith("."));
  return lookUp(hasSubpaths ? exports : { ".": exports }, subpath, { conditions, allowsPackages: false });
}

/** The same, or else the name of another package. */
export function importedTarget(imports: unknown, name: string, conditions: readonly string[]): string | undefined {
  return isRecord(imports) ? lookUp(imports, name, { conditions, allowsPackages: true }) : undefined;
}

interface Rules {
  readonly conditions: readonly string[];
  readonly allowsPackages: boolean;
}

type Entries = Readonly<Record<string, unknown>>;

function isRecord(value: unknown): value is Entries {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function lookUp(entries: Entries, wanted: string, rules: Rules): string | undefined {
  if (Object.hasOwn(entries, wanted) && !wanted.includes("*")) return choose(entries[wanted], rules) ?? undefined;
  // The pattern with the longest start wins, and then the longest of those.
  const patterns = Object.keys(entries)
    .filter((key) => key.split("*").length === 2)
    .sort((a, b) => b.indexOf("*") - a.indexOf("*") || b.length - a.length);
  for (const pattern of patterns) {
    const [start, end] = pattern.split("*");
    if (wanted.length < pattern.length || !wanted.startsWith(start) || !wanted.endsWith(end)) continue;
    const matched = wanted.slice(start.length, wanted.length - end.length);
    return leavesPackage(matched) ? undefined : choose(entries[pattern], rules)?.replaceAll("*", () => matched);
  }
  return undefined;
}

/** Gives `undefined` if no condition holds, and `null` for a target that is barred or not valid. */
function choose(target: unknown, rules: Rules): string | null | undefined {
  if (typeof target === "string") {
    if (target.startsWith("./")) return leavesPackage(target.slice(2)) ? null : target;
    return rules.allowsPackages && !/^(\.\.)?\//.test(target) && !URL.canParse(target) ? target : null;
  }
  if (Array.isArray(target)) {
    const choices = target.map((each) => choose(each, rules));
    return choices.find((choice) => choice) ?? (choices.length === 0 || choices.includes(null) ? null : undefined);
  }
  if (!isRecord(target)) return null;
  for (const [condition, value] of Object.entries(target)) {
    const choice = condition === "default" || rules.conditions.includes(condition) ? choose(value, rules) : undefined;
    if (choice !== undefined) return choice;
  }
  return undefined;
}

function leavesPackage(path: string): boolean {
  return path.split(/[/\\]/).some((segment) => /^((\.|%2e){1,2}|node_modules)$/i.test(segment));
}
