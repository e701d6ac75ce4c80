/**
 * Records. Each has the `FIELDS` and a function `f`, in any order and however it was made, so that code meets many
 * shapes. Further keys come and go, and hold numbers.
 */
import { Character } from "../reference/values.js";
import * as t from "../tree.js";
import { functionOf, value } from "./expressions.js";
import { atom } from "./formulas.js";
import { text } from "./literals.js";

const FIELDS = { x: "integer", y: "real", totalSum: "number" };
const METHOD = { parameters: ["integer"], results: ["integer"] };
/** Keys that an object of JavaScript, or of the runtime, would treat in a way of its own. */
const ODD_KEYS = ["z", "z", "__proto__", "constructor", "0", "7", "", "length", "head", "items", "then", "a-b", "я"];

const fieldOfKind = (kind) => Object.keys(FIELDS).find((key) => FIELDS[key] === kind);
const recordIn = (c) => c.find((each) => each.kind === "record")?.name;

/** A string key as a constant, or made as the program runs. */
function spelled(c, key) {
  if (key === "" || c.chance(0.7)) return text(key);
  return t.operation("#", t.literal(new Character(key[0])), text(key.slice(1)));
}

function furtherKey(c) {
  return c.oneOf(
    [4, () => spelled(c, c.pick(ODD_KEYS))],
    [1, () => atom(c, c.pick(["integer", "number", "character"]))],
    [1, () => t.call("text", atom(c, "integer"))],
  );
}

const read = (c, record, key) => (c.chance(0.7) ? t.field(record, key) : t.call("get", record, spelled(c, key)));

function write(c, record, key, stored) {
  return c.chance(0.7) ? t.store(record, key, stored) : t.effect(t.call("put", record, spelled(c, key), stored));
}

export function newRecord(c) {
  const keys = [...new Set([...Object.keys(FIELDS), "f", ...c.times(0, 2 * c.likes("keys"), () => c.pick(ODD_KEYS))])];
  if (c.chance(0.3)) keys.push(...keys.splice(0, c.between(1, keys.length - 1)));
  const part = c.part(keys.length);
  const values = keys.map((key) =>
    key === "f" ? functionOf(part, METHOD) : value(part, Object.hasOwn(FIELDS, key) ? FIELDS[key] : "number"),
  );
  if (c.chance(0.7)) return t.record(keys, values);
  const [name, first] = [c.newName("r"), c.between(0, 2)];
  const start = first === 0 ? t.call("table") : t.record(keys.slice(0, first), values.slice(0, first));
  const rest = keys.slice(first).map((key, i) => write(c, t.name(name), key, values[first + i]));
  return t.block([t.define(name, start), ...rest], t.name(name));
}

/** A formula of an "integer", "real", "number" or "logical" kind that looks into a record. */
export function fromRecord(c, kind) {
  const record = () => value(c.part(), "record");
  if (kind === "logical") {
    return c.oneOf(
      [2, () => t.call("has", record(), furtherKey(c))],
      [1, () => t.operation(c.pick(["==", "/="]), record(), record())],
    );
  }
  return c.oneOf(
    [6, () => read(c, record(), fieldOfKind(kind))],
    [kind === "integer" && 2, () => t.method(record(), "f", [value(c.part(), "integer")])],
    [kind === "integer" && 0.5, () => t.call("length", record())],
    [kind === "number" && 3, () => t.call("get", record(), furtherKey(c), atom(c, "number"))],
  );
}

/** Commands that change a record in scope. */
export function changeRecord(c) {
  const name = recordIn(c);
  if (!name) return undefined;
  const record = () => t.name(name);
  const key = c.pick(Object.keys(FIELDS));
  const updated = () => t.operation(c.pick(["+", "-"]), read(c, record(), key), value(c, FIELDS[key]));
  const remove = (removed) => t.effect(t.call("remove", record(), removed));
  const commands = c.oneOf(
    [3, () => [write(c, record(), key, value(c, FIELDS[key]))]],
    [3, () => [write(c, record(), key, updated())]],
    [c.likes("keys"), () => [write(c, record(), c.pick(ODD_KEYS), value(c, "number"))]],
    [c.likes("keys"), () => [t.effect(t.call("put", record(), furtherKey(c), value(c, "number")))]],
    [c.likes("keys"), () => [remove(furtherKey(c))]],
    [c.likes("keys"), () => [remove(spelled(c, key)), write(c, record(), key, atom(c, FIELDS[key]))]],
  );
  return { commands };
}

/** Shows a record's keys and values, in order. */
export function contentsOf(name) {
  const entry = t.sequence([t.name("key"), t.call("get", t.name(name), t.name("key"))]);
  return t.call("map", t.call("keys", t.name(name)), t.lambda(["key"], entry));
}

/** A use of a record that fails. */
export function misuseRecord(c) {
  const record = value(c, "record");
  return c.oneOf(
    [2, () => read(c, record, c.pick(["absent", "toString", ...ODD_KEYS]))],
    [1, () => t.method(record, c.pick(["x", "absent", "valueOf"]), [t.integer(1)])],
    [1, () => t.method(record, "f", [])],
  );
}
