/** The table that a module ends with. `runtime/errors/sites.ts` describes and reads it. */
import { packSites, type SiteRow } from "../../../runtime/errors/packed-sites.ts";
import type { SourceFile } from "../../base/source-file.ts";
import type { SourceSite } from "../2-cps/cps.ts";
import * as b from "./builders.ts";
import { type ModuleContext, SITE_TABLE } from "./context.ts";
import type { Printer } from "./print.ts";

/** Makes the table as a function declaration, which JavaScript hoists, so that it can follow the lines that it lists. */
export function siteTable(context: ModuleContext, source: SourceFile, printed: Printer): b.TopLevel {
  const { sites } = context;
  const owners = new Map<string, number>();
  const callers = new Set(sites.map(({ caller }) => caller));
  const numbered = new Map<SourceSite, number>();
  sites.forEach((site, index) => callers.has(site) && numbered.set(site, index + 1));
  const rows = sites.map(({ place, owner, caller }, index): SiteRow => {
    // An error in a macro of this file is placed in its template; in any other macro, at its use.
    const { template } = place;
    const offset = template?.source === source ? template.start : place.offset;
    const { line, column } = source.position(offset);
    if (!owners.has(owner)) owners.set(owner, owners.size);
    return [
      line,
      column,
      owners.get(owner)!,
      printed.callLines.get(index + 1) ?? 0,
      caller ? numbered.get(caller)! : 0,
    ];
  });
  const probe = b.name("probe");
  const names = b.array([...owners.keys()].map(b.string));
  const numbers = context.call("unpackSites", [b.string(packSites(rows))]);
  const table = b.array([names, numbers, b.number(printed.line + 1), b.call(probe, [])]);
  return { type: "FunctionDeclaration", id: SITE_TABLE, params: [probe], body: b.block([b.returns(table)]) };
}
