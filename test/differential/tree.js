/**
 * The tree that generated programs are made of. It shares nothing with the compiler, so that the two cannot share
 * a mistake. A node stands in one place only: the printer tells positions apart by identity.
 */

/** Integers are `bigint`, reals `number`; the other values are in `reference/values.js`. Never negative. */
export const literal = (value) => ({ type: "literal", value });
export const name = (text) => ({ type: "name", name: text });
export const operation = (sign, ...operands) => ({ type: "operation", sign, operands });
export const sequence = (operands) => ({ type: "sequence", operands });
export const set = (operands) => ({ type: "set", operands });
export const tuple = (operands) => (operands.length === 1 ? operands[0] : { type: "tuple", operands });
/** `names` holds the keys. */
export const record = (names, operands) => ({ type: "record", names, operands });
export const field = (object, key) => ({ type: "field", object, key });
export const method = (object, key, operands) => ({ type: "method", object, key, operands });
export const lambda = (names, body) => ({ type: "lambda", names, body });
export const call = (callee, ...operands) => ({ type: "call", callee: named(callee), operands });
/** `callee(value...)` */
export const apply = (callee, value) => ({ type: "apply", callee: named(callee), value });
export const block = (commands, body) => (commands.length === 0 ? body : { type: "block", commands, body });
export const label = (text, names, operands, body) => ({ type: "label", name: text, names, operands, body });
export const capture = (text, body) => ({ type: "capture", name: text, body });
export const jump = (value, chain) => ({ type: "jump", value, chain: named(chain) });

// The standard syntax. `otherwise`, `step` and `result` may be absent, and `downto` stands in place of `upto`.
export const ifBlock = (test, body, otherwise) => ({ type: "if", test, body, otherwise });
export const whileBlock = (test, body) => ({ type: "while", test, body });
export const forBlock = (text, clauses, body) => ({ type: "for", name: text, ...clauses, body });

// Commands, which stand in a block or, but for `choice`, at top level.
export const effect = (value) => ({ type: "effect", value });
export const assign = (text, value) => ({ type: "assign", name: text, value });
export const store = (object, key, value) => ({ type: "store", object, key, value });
export const choice = (test, value) => ({ type: "choice", test, value });
export const definition = (text, value) => ({ type: "definition", name: text, value });
/** One `=`, or a whole `= ,` chain. */
export const group = (definitions) => ({ type: "group", definitions });
export const define = (text, value) => group([definition(text, value)]);
export const unpack = (names, value) => ({ type: "unpack", names, value });
/** `[a, b] = value` */
export const unpackSequence = (names, value) => ({ ...unpack(names, value), isSequence: true });
export const program = (commands) => ({ type: "program", commands });

export const integer = (n) => (n < 0 ? operation("-", literal(-BigInt(n))) : literal(BigInt(n)));
export const nothing = () => tuple([]);

function named(callee) {
  return typeof callee === "string" ? name(callee) : callee;
}

const STRUCTURE = new Set(["effect", "assign", "store", "choice", "definition", "group", "unpack", "program"]);
export const isExpression = (node) => !STRUCTURE.has(node.type);

export function childrenOf(node) {
  return Object.values(node)
    .flat()
    .filter((child) => child?.type !== undefined);
}

export function namesDefinedBy(command) {
  if (command.type === "group") return command.definitions.map((each) => each.name);
  return command.type === "unpack" ? command.names : [];
}

const without = (names, bound) => names.filter((each) => !bound.includes(each));
const freeInAll = (nodes) => nodes.flatMap(freeNames);

/** The names that a node mentions and does not bind, with repeats. */
export function freeNames(node) {
  switch (node.type) {
    case "name":
      return [node.name];
    case "assign":
      return [node.name, ...freeNames(node.value)];
    case "lambda":
      return without(freeNames(node.body), node.names);
    case "capture":
      return without(freeNames(node.body), [node.name]);
    case "label":
      return without([...freeInAll(node.operands), ...without(freeNames(node.body), node.names)], [node.name]);
    case "for":
      return childrenOf(node).flatMap((child) => without(freeNames(child), child === node.body ? [node.name] : []));
    case "group":
      return without(freeInAll(node.definitions), namesDefinedBy(node));
    case "block":
      return node.commands.reduceRight(
        (later, command) => [...freeNames(command), ...without(later, namesDefinedBy(command))],
        freeNames(node.body),
      );
    case "program":
      return without(freeInAll(node.commands), node.commands.flatMap(namesDefinedBy));
    default:
      return freeInAll(childrenOf(node));
  }
}
