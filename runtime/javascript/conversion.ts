/** The two conversions, as `convert.ts` hands them to the twins and views that it makes, and that use it in turn. */
import type { Site, Value } from "../representation/value.ts";

export interface Conversion {
  readonly toJavaScript: (value: Value, site: Site) => unknown;
  readonly fromJavaScript: (value: unknown, site: Site) => Value;
}

export type JavaScriptFunction = (...args: unknown[]) => unknown;
