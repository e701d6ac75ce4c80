/** The table that a handler of two parameters gets from `try`, and raising the error behind it again. */
import { describeThrown, fail, ProstetsError, throwAgain } from "../errors/errors.ts";
import { locate } from "../errors/sites.ts";
import { fromJavaScript, NULL } from "../javascript/convert.ts";
import { machine, type Thrown } from "../machine/machine.ts";
import { brief } from "../representation/display.ts";
import { fromString } from "../representation/sequences.ts";
import { shared } from "../representation/shared.ts";
import { tableOf } from "../representation/tables.ts";
import type { Site, Value } from "../representation/value.ts";

interface Caught {
  readonly error: unknown;
  readonly thrown: Thrown | null;
}

const caughtErrors = /* @__PURE__ */ shared("caughtErrors", /* @__PURE__ */ new WeakMap<object, Caught>());

/** Makes the table that describes what has just been thrown. */
export function describeCaught(error: unknown): Value {
  const { thrown } = machine;
  const isOurs = error instanceof ProstetsError;
  const site = thrown?.site ?? machine.site;
  const { file, line, column } = isOurs ? error : locate(site);
  const cause = isOurs && error.cause === undefined ? NULL : fromJavaScript(isOurs ? error.cause : error, site);
  const fields = { message: fromString(describeThrown(error)), file: fromString(file), line, column, cause };
  const about = tableOf(Object.entries(fields).map(([key, value]) => [fromString(key), value]));
  caughtErrors.set(about, { error, thrown });
  return about;
}

/** Raises again, with its place, trace and cause, the error that a handler's second argument describes. */
export function rethrow(about: Value, site: Site): never {
  const caught = caughtErrors.get(about as object);
  if (caught === undefined) fail(site, `only what \`try\` has caught can be raised again, but got ${brief(about)}`);
  machine.thrown = caught.thrown;
  throwAgain(caught.error);
}
