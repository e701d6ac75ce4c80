/** The reference evaluator: the language's rules, written down as directly as possible and with no care for speed. */
import { freeNames, namesDefinedBy } from "../tree.js";
import { attempt, extend, extendByOne, fail, invoke } from "./chains.js";
import { makeLibrary } from "./library.js";
import { BINARY, UNARY } from "./operators.js";
import { meaningOf } from "./standard-syntax.js";
import { setValue, valueAt } from "./tables.js";
import { Chain, NumberSet, Procedure, Sequence, string, Table, Unjudged } from "./values.js";

const MAX_STEPS = 200_000;
const MAX_OUTPUT = 100_000;

/** A scope is a list of bindings. One that has no value yet holds `undefined`. */
const bind = (scope, names, values = []) =>
  names.reduce((outer, name, i) => ({ name, value: values[i], outer }), scope);

function lookUp(scope, name) {
  while (scope.name !== name) scope = scope.outer;
  return scope;
}

const startOf = (node) => ({ node, at: "start" });
const signOf = (node) => ({ node, at: "sign" });

function one(operand, node, scope, chain, take) {
  return evaluate(operand, scope, extendByOne(chain, { node, operand }, take));
}

function each(operands, node, scope, chain, take, done = []) {
  if (done.length === operands.length) return take(done);
  return one(operands[done.length], node, scope, chain, (value) =>
    each(operands, node, scope, chain, take, [...done, value]),
  );
}

function decide(test, node, scope, chain, take) {
  return one(test, node, scope, chain, (value) =>
    typeof value === "boolean" ? take(value) : fail(chain, signOf(node)),
  );
}

function closure({ names, body }, scope) {
  return new Procedure(names.length, (values, chain) => evaluate(body, bind(scope, names, values), chain));
}

function operate(node, scope, chain) {
  const { sign, operands } = node;
  if (sign === "&" || sign === "|") {
    return decide(operands[0], node, scope, chain, (left) =>
      left === (sign === "|") ? chain.take([left]) : evaluate(operands[1], scope, chain),
    );
  }
  const compute = (operands.length === 1 ? UNARY : BINARY)[sign];
  return each(operands, node, scope, chain, (values) => attempt(chain, signOf(node), () => [compute(...values)]));
}

function select(node, scope, chain, take) {
  const found = extend(chain, ([value]) => take(value));
  return one(node.object, node, scope, chain, (table) =>
    attempt(found, signOf(node), () => [valueAt(table, string(node.key))]),
  );
}

function evaluate(node, scope, chain) {
  const operands = (take, nodes = node.operands) => each(nodes, node, scope, chain, take);
  switch (node.type) {
    case "literal":
      return chain.take([node.value]);
    case "name": {
      const { value } = lookUp(scope, node.name);
      return value === undefined ? fail(chain, startOf(node)) : chain.take([value]);
    }
    case "operation":
      return operate(node, scope, chain);
    case "sequence":
      return operands((values) => chain.take([new Sequence(values)]));
    case "set":
      return operands((values) => chain.take([new NumberSet(values)]));
    case "tuple":
      return operands(chain.take);
    case "record":
      return operands((values) => chain.take([new Table(values.map((value, i) => [string(node.names[i]), value]))]));
    case "field":
      return select(node, scope, chain, (value) => chain.take([value]));
    case "method":
      return select(node, scope, chain, (f) => operands((values) => invoke(f, values, chain, signOf(node))));
    case "lambda":
      return chain.take([closure(node, scope)]);
    case "call":
      return operands(([f, ...values]) => invoke(f, values, chain, startOf(node)), [node.callee, ...node.operands]);
    case "apply":
      return one(node.callee, node, scope, chain, (f) => {
        const enter = extend(chain, (values) => invoke(f, values, chain, startOf(node)));
        return evaluate(node.value, scope, enter);
      });
    case "block":
      return perform(node, 0, scope, chain);
    case "label": {
      const inner = bind(scope, [node.name]);
      const f = (inner.value = closure(node, inner));
      return each(node.operands, node, inner, chain, (values) => invoke(f, values, chain, startOf(node)));
    }
    case "capture":
      return evaluate(node.body, bind(scope, [node.name], [new Chain(chain)]), chain);
    case "jump":
      return one(node.chain, node, scope, chain, (to) =>
        to instanceof Chain ? evaluate(node.value, scope, to.target) : fail(chain, signOf(node)),
      );
    default:
      return evaluate(meaningOf(node), scope, chain);
  }
}

const mentionCache = new WeakMap();

/** The names of a `= ,` chain that its own formulas mention. These keep one binding when a chain resumes into them. */
function mentionedIn(group) {
  if (!mentionCache.has(group)) {
    const free = group.definitions.flatMap(freeNames);
    const mentioned = namesDefinedBy(group).filter((name) => free.includes(name));
    mentionCache.set(group, mentioned);
  }
  return mentionCache.get(group);
}

function defineLocally(group, outer, chain, next) {
  const mentioned = mentionedIn(group);
  const from = (index, scope) => {
    const definition = group.definitions[index];
    if (!definition) return next(scope);
    return one(definition.value, definition, scope, chain, (value) => {
      if (!mentioned.includes(definition.name)) return from(index + 1, bind(scope, [definition.name], [value]));
      lookUp(scope, definition.name).value = value;
      return from(index + 1, scope);
    });
  };
  return from(0, bind(outer, mentioned));
}

function takeApart(command, scope, chain, take) {
  if (command.isSequence) {
    return one(command.value, command, scope, chain, (s) =>
      s instanceof Sequence && s.items.length === command.names.length ? take(s.items) : fail(chain, startOf(command)),
    );
  }
  const counted = (values) =>
    values.length === command.names.length ? take(values) : fail(chain, { node: command, operand: command.value });
  return evaluate(command.value, scope, extend(chain, counted));
}

/** An effect or an assignment. */
function act(command, scope, chain, next) {
  if (command.type === "effect") return evaluate(command.value, scope, extend(chain, next));
  if (command.type === "store") {
    return each([command.object, command.value], command, scope, chain, ([table, value]) => {
      setValue(table, string(command.key), value);
      return next();
    });
  }
  return one(command.value, command, scope, chain, (value) => {
    const binding = lookUp(scope, command.name);
    if (binding.value === undefined) return fail(chain, { node: command, operand: command.value });
    binding.value = value;
    return next();
  });
}

function perform(block, index, scope, chain) {
  const command = block.commands[index];
  const next = (inner) => perform(block, index + 1, inner, chain);
  switch (command?.type) {
    case undefined:
      return evaluate(block.body, scope, chain);
    case "choice":
      return decide(command.test, command, scope, chain, (holds) =>
        holds ? evaluate(command.value, scope, chain) : next(scope),
      );
    case "group":
      return defineLocally(command, scope, chain, next);
    case "unpack":
      return takeApart(command, scope, chain, (values) => next(bind(scope, command.names, values)));
    default:
      return act(command, scope, chain, () => next(scope));
  }
}

const definesFunction = (form) => form.type === "group" && form.definitions[0].value.type === "lambda";

function startProgram({ commands: forms }, library) {
  const names = forms.flatMap(namesDefinedBy);
  const scope = bind(bind(null, Object.keys(library), Object.values(library)), names);
  const store = (form, values) => namesDefinedBy(form).forEach((name, i) => (lookUp(scope, name).value = values[i]));
  for (const form of forms.filter(definesFunction)) store(form, [closure(form.definitions[0].value, scope)]);

  const end = { take: () => ({}), handler: null };
  const from = (index) => () => {
    const form = forms[index];
    if (!form) return names.includes("main") ? invoke(lookUp(scope, "main").value, [], end) : end.take();
    const next = from(index + 1);
    const define = (values) => (store(form, values), next);
    if (definesFunction(form)) return next;
    if (form.type === "unpack") return takeApart(form, scope, end, define);
    if (form.type !== "group") return act(form, scope, end, next);
    return one(form.definitions[0].value, form.definitions[0], scope, end, (value) => define([value]));
  };
  return from(0);
}

/** Gives `{ output, steps, failure? }`, or `{ unjudged }` with the reason why the program proves nothing. */
export function evaluateProgram(program) {
  let output = "";
  let steps = 0;
  try {
    const library = makeLibrary((text) => (output += text));
    let step = startProgram(program, library);
    for (; typeof step === "function"; step = step()) {
      if (++steps > MAX_STEPS || output.length > MAX_OUTPUT) return { unjudged: "a long run" };
    }
    return { output, steps, ...step };
  } catch (error) {
    if (error instanceof Unjudged) return { unjudged: error.message };
    throw error;
  }
}
