// Tries mutated programs, and makes each one that shows a fault as small as it can.
import { runInNewContext } from "node:vm";
import { check, isSound } from "./check.js";
import { mutate, randomSource, tokensOf } from "./mutate.js";

/** A batch takes about a second. Past this many milliseconds, the compiler hangs. */
const BATCH = 250;
const PATIENCE = 120_000;

function attempt(bytes, options) {
  try {
    return { outcome: check(bytes, options) };
  } catch (error) {
    // Names and positions vary as the input shrinks.
    return { error, fault: String(error.message).replace(/\s*(, .*|\(\d+:\d+\)|\n[^]*)/, "") };
  }
}

function shrink(bytes, options, fault) {
  const fails = (tokens) => attempt(Buffer.from(tokens.join("")), options).fault === fault;
  let tokens = tokensOf(bytes.toString()).map(({ text }) => text);
  if (!fails(tokens)) return bytes.toString();
  for (let before = Infinity; tokens.length < before;) {
    before = tokens.length;
    for (let length = tokens.length >> 1; length > 0; length = length > 12 ? length >> 1 : length - 1) {
      for (let start = tokens.length - length; start >= 0; start -= length > 12 ? length >> 1 : 1) {
        const shorter = tokens.toSpliced(start, length);
        if (shorter.length < tokens.length && fails(shorter)) tokens = shorter;
      }
    }
  }
  return tokens.join("");
}

/** Tries the seeds from `first` on. Gives how often each outcome came, and tells `report` of each new fault. */
export function search(programs, { first, count, report, progress }) {
  // Many programs of the tests are faulty on purpose, and their mutations seldom get past the parser.
  const sound = programs.filter(isSound).map(tokensOf);
  const pool = [...programs.map(tokensOf), ...sound, ...sound, ...sound];
  const outcomes = new Map();
  let seed = first;
  let bytes;
  function batch() {
    for (const end = Math.min(seed + BATCH, first + count); seed < end; seed++) {
      bytes = mutate(pool, randomSource(Math.imul(seed, 0x9e3779b1)));
      const options = { debug: seed % 4 === 1, expand: seed % 4 === 2 };
      const { error, fault, outcome = `FAULT ${fault}` } = attempt(bytes, options);
      if (error && !outcomes.has(outcome)) report({ seed, ...options, error, program: shrink(bytes, options, fault) });
      outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
    }
  }
  while (seed < first + count) {
    try {
      runInNewContext("batch()", { batch }, { timeout: PATIENCE });
    } catch (error) {
      report({ seed: seed++, error, program: bytes.toString() });
    }
    progress?.(outcomes);
  }
  return outcomes;
}
