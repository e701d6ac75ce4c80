/** All the Russian catalogues as one: the main runtime's, and each further language's. */
import type { Catalogue } from "../translator.ts";
import * as main from "./catalogue.ts";
import * as enot from "./enot.ts";
import * as newlang from "./newlang.ts";

export const MESSAGES: Catalogue = { ...enot.MESSAGES, ...newlang.MESSAGES, ...main.MESSAGES };
export const PHRASES: Catalogue = { ...enot.PHRASES, ...newlang.PHRASES, ...main.PHRASES };
