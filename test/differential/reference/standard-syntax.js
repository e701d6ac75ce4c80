/** What IF, WHILE and FOR mean in the base language. Names with `%` cannot clash with a program's own. */
import * as t from "../tree.js";

export function meaningOf(node) {
  // An error in the code written here belongs to the block that the program wrote.
  const own = (made) => ({ ...made, origin: node });
  const choice = (test, value) => own(t.choice(test, value));
  const again = (...operands) => own(t.call("%loop", ...operands));

  if (node.type === "if") return t.block([choice(node.test, node.body)], node.otherwise ?? t.nothing());
  if (node.type === "while") {
    const turn = t.block([t.effect(node.body)], again());
    return t.label("%loop", [], [], t.block([choice(node.test, turn)], t.nothing()));
  }

  const counter = t.name(node.name);
  const isOver = own(
    node.downto ? t.operation("<", counter, t.name("%downto")) : t.operation(">=", counter, t.name("%upto")),
  );
  const turn = t.block(
    [choice(isOver, own(t.call("%result"))), t.effect(node.body)],
    again(own(t.operation(node.downto ? "-" : "+", counter, t.name("%step")))),
  );
  const clauses = { ...node, result: node.result && t.lambda([], node.result) };
  return t.block(
    [
      t.define("%from", t.literal(0n)),
      t.define("%upto", t.literal(Infinity)),
      t.define("%downto", t.literal(0n)),
      t.define("%step", t.literal(1n)),
      t.define("%result", t.lambda([], t.nothing())),
      ...["from", "upto", "downto", "step", "result"].flatMap((key) =>
        node[key] ? own(t.assign(`%${key}`, clauses[key])) : [],
      ),
    ],
    t.label("%loop", [node.name], [t.name("%from")], turn),
  );
}
