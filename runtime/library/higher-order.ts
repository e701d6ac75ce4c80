/** Gives the compiled `higher-order.prost` types that can be published. */
import * as compiled from "./generated/higher-order.js";
import type { Procedure } from "../representation/value.ts";

export const map: Procedure = compiled.map;
export const filter: Procedure = compiled.filter;
export const fold: Procedure = compiled.fold;
export const forEach: Procedure = compiled.forEach;
export const sortBy: Procedure = compiled.sortBy;
