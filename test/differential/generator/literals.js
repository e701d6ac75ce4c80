/** Constants, crowded around the places where a number changes its representation. */
import { Character, string } from "../reference/values.js";
import * as t from "../tree.js";

const EDGES = [30n, 31n, 31n, 32n, 53n, 53n, 52n, 63n, 64n].map((bits) => 1n << bits).concat(46341n, 94906266n);
const PLAIN_REALS = [0, 0.5, 0.5, 1, 2, 2, 1.5, 0.1, 0.25, 3, 7.75, 100];
const EDGE_REALS = [0, 2 ** 31, 2 ** 32, 2 ** 53, 2 ** 53 - 1, 2 ** 52 - 0.5, 1e21, 1e308, 5e-324, Infinity, NaN];

export const text = (content) => t.literal(string(content));

export function edgeInteger(c) {
  const n = c.pick(EDGES) + BigInt(c.between(-3, 2));
  return c.chance(0.3) ? -n : n;
}

export function integerLiteral(c) {
  return t.integer(c.chance(0.15 * c.likes("edges")) ? edgeInteger(c) : c.between(-3, 12));
}

export function realLiteral(c) {
  const literal = t.literal(c.pick(c.chance(0.08 * c.likes("edges")) ? EDGE_REALS : PLAIN_REALS));
  return c.chance(0.25) ? t.operation("-", literal) : literal;
}

export const characterLiteral = (c) => t.literal(new Character(c.pick([..."abz я😀'"])));
export const stringLiteral = (c) => text(c.pick(["", "a", "ab", "да нет", "x😀y", '"q"', "${a}\\`"]));
