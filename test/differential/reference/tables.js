/** Tables as lists of entries, and what the library and the forms for fields do with them. */
import { demand, equal, Table, Unjudged } from "./values.js";

function indexOf(table, key) {
  if (!(table instanceof Table)) throw new Unjudged("a field of something else than a table");
  return table.entries.findIndex(([other]) => Object.is(other, key) || equal(other, key));
}

export const hasKey = (table, key) => indexOf(table, key) >= 0;

export function valueAt(table, key) {
  demand(hasKey(table, key));
  return table.entries[indexOf(table, key)][1];
}

export function setValue(table, key, value) {
  if (hasKey(table, key)) table.entries[indexOf(table, key)][1] = value;
  else table.entries.push([key, value]);
  return [];
}

export function removeKey(table, key) {
  if (hasKey(table, key)) table.entries.splice(indexOf(table, key), 1);
  return [];
}
