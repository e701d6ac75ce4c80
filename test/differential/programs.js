/** The fast-check arbitrary of programs, which shrinks a program by cutting pieces out of its tree. */
import fc from "fast-check";
import { generateProgram } from "./generator/program.js";
import { printProgram } from "./print.js";
import { makeLibrary } from "./reference/library.js";
import * as t from "./tree.js";

const LIBRARY = makeLibrary();
const isOptional = (node, key) => ["otherwise", "from", "step", "result"].includes(key) && node.type !== "block";

function nearestExpressions(node) {
  return t.childrenOf(node).flatMap((child) => (t.isExpression(child) ? [child] : nearestExpressions(child)));
}

function mayShorten(node, key) {
  if (key === "commands") return true;
  if (key === "definitions") return node.definitions.length > 1;
  return key === "operands" && !["operation", "label", "record"].includes(node.type);
}

/** Undoes what shortening leaves behind: a block with no command, a tuple of one. */
function tidy(node) {
  if (node.type === "block") return t.block(node.commands, node.body);
  return node.type === "tuple" ? t.tuple(node.operands) : node;
}

/** Collects functions that each give the whole program with one cut made in `node`, the largest cuts first. */
function collectCuts(node, rebuild, cuts) {
  const replace = (key, value) => rebuild(tidy({ ...node, [key]: value }));
  if (t.isExpression(node) && node.type !== "literal") {
    for (const smaller of [t.literal(1n), ...nearestExpressions(node)]) cuts.push(() => rebuild(smaller));
  }
  if (node.type === "label" || (node.type === "record" && node.names.length > 1)) {
    node.names.forEach((_, i) => {
      cuts.push(() => rebuild({ ...node, names: node.names.toSpliced(i, 1), operands: node.operands.toSpliced(i, 1) }));
    });
  }
  for (const [key, child] of Object.entries(node)) {
    if (child?.type) {
      if (isOptional(node, key)) cuts.push(() => replace(key, undefined));
      collectCuts(child, (changed) => replace(key, changed), cuts);
    } else if (Array.isArray(child) && key !== "names") {
      // Later items first: they are the ones that mention the earlier.
      const indexes = [...child.keys()].reverse();
      if (mayShorten(node, key)) for (const i of indexes) cuts.push(() => replace(key, child.toSpliced(i, 1)));
      for (const i of indexes) collectCuts(child[i], (changed) => replace(key, child.with(i, changed)), cuts);
    }
  }
  return cuts;
}

function compiles(program) {
  const entry = program.commands.find((form) => t.namesDefinedBy(form).includes("main"))?.definitions[0].value;
  const hasRightEntry = !entry || (entry.type === "lambda" && entry.names.length === 0);
  return hasRightEntry && t.freeNames(program).every((name) => name in LIBRARY);
}

function shown(program) {
  return { program, [fc.toStringMethod]: () => `\n${printProgram(program).source}` };
}

/** Starts at the cut that last succeeded, since those before it have just been tried. */
function* smallerPrograms(program, start) {
  const cuts = collectCuts(program, (whole) => whole, []);
  for (let tried = 0; tried < cuts.length; tried++) {
    const index = (start + tried) % cuts.length;
    const smaller = cuts[index]();
    if (compiles(smaller)) yield new fc.Value(shown(smaller), index);
  }
}

class Programs extends fc.Arbitrary {
  generate(random) {
    return new fc.Value(shown(generateProgram(random)), 0);
  }

  canShrinkWithoutContext() {
    return false;
  }

  shrink({ program }, start) {
    return fc.stream(smallerPrograms(program, start));
  }
}

/** Gives `{ program }`. */
export const programs = new Programs();
