/** All the Russian catalogues as one: the main runtime's, and each further language's. */
import type { Catalogue } from "../translator.ts";
import * as main from "./catalogue.ts";
import * as newlang from "./newlang.ts";

export const MESSAGES: Catalogue = { ...newlang.MESSAGES, ...main.MESSAGES };
export const PHRASES: Catalogue = { ...newlang.PHRASES, ...main.PHRASES };
