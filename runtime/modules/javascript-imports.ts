/** What a module sees of the names that it imports from JavaScript. */
import { fail } from "../errors/errors.ts";
import { fromJavaScript } from "../javascript/convert.ts";
import { keepInPath } from "../javascript/objects.ts";
import { isSequence } from "../representation/sequences.ts";
import { isSet } from "../representation/sets.ts";
import type { Site, Value } from "../representation/value.ts";
import { noteJavaScriptImport } from "./exports.ts";

type Namespace = Readonly<Record<string, unknown>>;

/** A name imported from JavaScript. It is read at each use, so it shows later assignments. */
class Imported {
  /** The export as it was last read, and its value, unless that is a copy which may be out of date. */
  private raw: unknown = this;
  private converted: Value = false;

  constructor(
    private readonly holder: Namespace,
    private readonly read: (holder: Namespace) => unknown,
    private readonly site: Site,
  ) {}

  get value(): Value {
    const raw = this.read(this.holder);
    return raw === this.raw ? this.converted : this.convert(raw);
  }

  /** The value at the start of a path, where a collection stays JavaScript's own. */
  get inPath(): Value {
    const raw = this.read(this.holder);
    if (raw === this.raw) return this.converted;
    return Array.isArray(raw) || raw instanceof Set ? keepInPath(raw, this.site) : this.convert(raw);
  }

  private convert(raw: unknown): Value {
    const value = fromJavaScript(raw, this.site);
    if (typeof raw === "object" && (isSequence(value) || isSet(value))) return value;
    this.raw = raw;
    return (this.converted = value);
  }
}

/** `read` takes the export from its holder. Each import brings its own, so that the engine learns each one apart. */
export function importJavaScript(
  namespace: Namespace,
  from: string,
  name: string,
  site: Site,
  read = (holder: Namespace): unknown => holder[name],
): { readonly value: Value } {
  return new Imported(holderOfExport(namespace, from, name, site), read, site);
}

/** The same for a language that converts JavaScript's values in its own way. */
export function importUntagged(namespace: Namespace, from: string, name: string, site: Site): { value: unknown } {
  const holder = holderOfExport(namespace, from, name, site);
  return {
    get value(): unknown {
      return holder[name];
    },
  };
}

function holderOfExport(namespace: Namespace, from: string, name: string, site: Site): Namespace {
  noteJavaScriptImport(from);
  // Node cannot find every export of a CommonJS module, but they are all on its default.
  const holder = name in namespace ? namespace : (Object(namespace.default) as Namespace);
  if (!Object.hasOwn(holder, name)) fail(site, `${JSON.stringify(from)} has no export \`${name}\``);
  return holder;
}
