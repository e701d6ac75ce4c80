/** A further language's part of the runtime brings its own catalogues, so that a build without it carries none of them. */
import { shared } from "../representation/shared.ts";
import type { Catalogue } from "./translator.ts";

export interface Catalogues {
  readonly MESSAGES: Catalogue;
  readonly PHRASES: Catalogue;
}

/** The Russian catalogues of the parts that have loaded. */
export const furtherRussian = /* @__PURE__ */ shared<Catalogues[]>("further Russian catalogues", []);
