/**
 * Return chains, made explicit. A chain is `{ take(values), handler }`. Every function here gives the next step: a
 * function for the driver to call, or the program's ending.
 */
import { Procedure, Refusal, string } from "./values.js";

/** Stands for the text of a run-time error, which the language does not fix. */
export const SOME_MESSAGE = "(some message)";

export const extend = (chain, take) => ({ take: (values) => () => take(values), handler: chain.handler });

/** `site` is `{ node, at }`, where `at` is the node's "start" or "sign", or `{ node, operand }` for a count of values. */
export function fail(chain, site, value = string(SOME_MESSAGE)) {
  return chain.handler ? () => chain.handler(value) : { failure: site };
}

/** A chain that takes exactly one value. */
export const extendByOne = (chain, site, take) =>
  extend(chain, (values) => (values.length === 1 ? take(values[0]) : fail(chain, site)));

export function invoke(callee, values, chain, site) {
  if (!(callee instanceof Procedure) || (callee.arity ?? values.length) !== values.length) return fail(chain, site);
  return () => callee.enter(values, chain, site);
}

/** Passes on the values of `compute()`, which may refuse. */
export function attempt(chain, site, compute) {
  let values;
  try {
    values = compute();
  } catch (error) {
    if (error instanceof Refusal) return fail(chain, site);
    throw error;
  }
  return chain.take(values);
}
