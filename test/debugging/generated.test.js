/**
 * In generated programs, each line's breakpoint is hit as often as the reference evaluator starts on that line.
 * `DIFFERENTIAL_SEED` and `DIFFERENTIAL_COUNT` make a longer run, as in `test/differential`.
 */
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../src/compile.ts";
import { printProgram } from "../differential/print.js";
import { programs } from "../differential/programs.js";
import { evaluateProgram } from "../differential/reference/evaluate.js";
import * as t from "../differential/tree.js";
import { READINGS } from "./map-reader.js";
import { runCounting } from "./under-node.js";

const seed = Number(process.env.DIFFERENTIAL_SEED ?? 1);
const numRuns = Number(process.env.DIFFERENTIAL_COUNT ?? 8);

/** A hit takes far longer than the line itself. */
const MOST_HITS = 1000;

/** No program prints these digits by chance. */
const MARK = "918273645";

/** What is evaluated first in a command or an expression. */
function leading(node) {
  if (node.type === "group") return leading(node.definitions[0]);
  if (["effect", "definition"].includes(node.type)) return leading(node.value);
  return node.type === "block" ? leading(node.commands[0]) : node;
}

/** A line that opens with one of these has no one count: it belongs to a function or a loop, or it may do nothing. */
const UNCOUNTED = ["lambda", "label", "while", "for", "literal", "name", "tuple", "sequence", "set", "capture"];

/** In a debug build, a line that opens with one of these must have a breakpoint. */
const ACTS = ["call", "apply", "assign", "choice", "if", "jump"];

/** A copy of the program that prints a mark whenever it starts on a line. Adds those lines to `marked`. */
function withMarks(program, marked) {
  const { source, places } = printProgram(program);
  const lines = source.split("\n");
  function markFor(node) {
    const { start, end } = places.get(node);
    const { line, column } = start;
    if (lines[line - 1].search(/\S/) + 1 !== column || marked.has(line)) return [];
    if (UNCOUNTED.includes(leading(node).type)) return [];
    // After a closing bracket or keyword, or after the head of a loop, a line goes on with code that may run more or less often.
    const rest = end.line === line ? [...lines[line - 1]].slice(end.column - 1).join("") : "";
    if (!/^([)\]};,]| END\w)*$/.test(rest)) return [];
    if (/FOR |WHILE |\):$/.test(lines[line - 1])) return [];
    // So does one that leaves a function, or the body of a `<:`, open.
    if (end.line > line && /<: |=> /.test(lines[line - 1])) return [];
    marked.set(line, { text: lines[line - 1], acts: ACTS.includes(leading(node).type) });
    return [t.effect(t.call("write", t.integer(Number(`${MARK}${1000 + line}`))))];
  }
  function copy(node) {
    if (Array.isArray(node)) return node.map(copy);
    if (node?.type === undefined || node.type === "literal") return node;
    const commands = (node.commands ?? []).flatMap((command) => [...markFor(command), copy(command)]);
    if (node.type === "program") return t.program(commands);
    if (node.type === "block") return t.block([...commands, ...markFor(node.body)], copy(node.body));
    if (node.type === "label") {
      return { ...node, operands: copy(node.operands), body: t.block(markFor(node.body), copy(node.body)) };
    }
    return Object.fromEntries(Object.entries(node).map(([key, part]) => [key, copy(part)]));
  }
  return copy(program);
}

test("a breakpoint is hit as often as its line runs", { timeout: 0 }, async () => {
  let linesJudged = 0;
  const holds = fc.asyncProperty(programs, async ({ program }) => {
    const marked = new Map();
    const { output, unjudged, failure } = evaluateProgram(withMarks(program, marked));
    fc.pre(!unjudged && !failure);
    const runs = {};
    for (const [, digits] of output.matchAll(new RegExp(`${MARK}(\\d{4})`, "g")))
      runs[digits - 1000] = (runs[digits - 1000] ?? 0) + 1;
    const wanted = (line) => marked.has(line) && (runs[line] ?? 0) * marked.size <= MOST_HITS;
    const { source } = printProgram(program);
    const wrong = [];
    for (const debug of [false, true]) {
      for (const [index, reading] of READINGS.entries()) {
        // The first mapping of a line misses the original of a function that has a copy for reals.
        if (!debug && reading === "firstInOutput" && /^const \S+\$ = function/m.test(compile(source).code)) continue;
        const budget = (index + Number(debug)) % 2 === 0 ? 0 : undefined;
        const { hits, lines } = await runCounting(source, { debug, reading, wanted, budget });
        const judged = debug
          ? [...marked.keys()].filter((line) => wanted(line) && runs[line] && marked.get(line).acts)
          : [];
        for (const line of new Set([...lines, ...judged])) {
          const [hit, ran] = [hits[line] ?? 0, runs[line] ?? 0];
          if (hit !== ran)
            wrong.push(`debug: ${debug}, ${reading}: ${hit} hits, ${ran} runs of ${line}: ${marked.get(line).text}`);
          linesJudged++;
        }
      }
    }
    expect(wrong, wrong.join("\n")).toEqual([]);
  });
  await fc.assert(holds, { seed, numRuns, includeErrorInReport: true, endOnFailure: true });
  expect(linesJudged).toBeGreaterThan(numRuns * 20);
});
