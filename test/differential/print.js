/** Writes a tree as source text, with no more brackets than the grammar needs, and records where each node stands. */
import { LEVELS } from "../support/precedence.js";
import { show, string } from "./reference/values.js";

const [PRIMARY, UNARY, CONSTRUCTION, FORMULA, COMMAND] = [0, 1, 9, 10, 11];

function levelOf(node) {
  if (node.type === "lambda") return FORMULA;
  if (["block", "label", "capture", "jump"].includes(node.type)) return COMMAND;
  if (node.type !== "operation") return PRIMARY;
  return node.operands.length === 1 ? UNARY : 2 + LEVELS.findIndex((signs) => signs.includes(node.sign));
}

/** A key as a name, if it is plain camelCase, and else as a string. */
function keyText(key) {
  return /^[_a-zя][_a-zA-Z]*$/.test(key) ? key.replace(/[A-Z]/g, " $&").toLowerCase() : show(string(key));
}

class Printer {
  text = "";
  line = 1;
  column = 1;
  depth = 0;
  /** For each node: `{ start, sign, end }`, each a `{ line, column }`. */
  places = new Map();

  get here() {
    return { line: this.line, column: this.column };
  }

  write(text) {
    this.text += text;
    this.column += [...text].length;
  }

  newLine() {
    this.text += "\n";
    this.line++;
    this.column = 1;
    this.write("  ".repeat(this.depth));
  }

  sign(node, sign) {
    this.places.get(node).sign = this.here;
    this.write(`${sign} `);
  }

  infix(node, sign, left, right, leftLevel = FORMULA, rightLevel = FORMULA) {
    this.print(left, leftLevel);
    this.write(" ");
    this.sign(node, sign);
    this.print(right, rightLevel);
  }

  list(open, nodes, close, prefix = () => "") {
    this.write(open);
    nodes.forEach((node, i) => {
      this.write((i > 0 ? ", " : "") + prefix(i));
      this.print(node);
    });
    this.write(close);
  }

  /** Prints `before` and then the node, if there is one. */
  clause(before, node, level = FORMULA) {
    if (!node) return;
    this.write(before);
    this.print(node, level);
  }

  indented(print) {
    this.depth++;
    print();
    this.depth--;
  }

  print(node, level = FORMULA) {
    if (levelOf(node) > level) {
      this.write("(");
      this.indented(() => this.print(node, COMMAND));
      return this.write(")");
    }
    if (this.places.has(node)) throw new Error(`One ${node.type} node stands in two places.`);
    const place = { start: this.here };
    this.places.set(node, place);
    this.content(node);
    place.end = this.here;
  }

  operation(node) {
    const level = levelOf(node);
    if (level === UNARY) {
      this.sign(node, node.sign);
      return this.print(node.operands[0], UNARY);
    }
    const levels = level === CONSTRUCTION ? [level - 1, level] : [level, level - 1];
    this.infix(node, node.sign, ...node.operands, ...levels);
  }

  field(node) {
    this.print(node.object, PRIMARY);
    this.places.get(node).sign = this.here;
    this.write(`.${keyText(node.key)}`);
  }

  /** A field needs brackets here, or the call would be one of a method. */
  callee(node) {
    this.print(node, node.type === "field" ? PRIMARY - 1 : PRIMARY);
  }

  commands(nodes, ending) {
    nodes.forEach((node, i) => {
      this.print(node);
      this.write(ending(i));
      if (ending(i)) this.newLine();
    });
  }

  standardBlock(node) {
    if (node.type === "for") {
      this.write(`FOR ${node.name}`);
      for (const key of ["from", "upto", "downto", "step", "result"]) this.clause(` ${key.toUpperCase()} `, node[key]);
    } else this.clause(`${node.type.toUpperCase()} `, node.test);
    this.indented(() => {
      this.clause(node.type === "if" ? " THEN " : " DO ", node.body, COMMAND);
      this.clause(" ELSE ", node.otherwise, COMMAND);
    });
    this.write(` END${node.type[0].toUpperCase()}`);
  }

  content(node) {
    switch (node.type) {
      case "literal":
        return this.write(show(node.value));
      case "name":
        return this.write(node.name);
      case "operation":
        return this.operation(node);
      case "sequence":
        return this.list("[", node.operands, "]");
      case "set":
        return this.list("{", node.operands, "}");
      case "tuple":
        return this.list("(", node.operands, ")");
      case "record":
        return this.list("{", node.operands, "}", (i) => `${keyText(node.names[i])} = `);
      case "field":
        return this.field(node);
      case "method":
        this.field(node);
        return this.list("(", node.operands, ")");
      case "store":
        this.field(node);
        return this.clause(" := ", node.value);
      case "lambda":
        return this.clause(`(${node.names.join(", ")}) => `, node.body);
      case "call":
        this.callee(node.callee);
        return this.list("(", node.operands, ")");
      case "apply":
        this.callee(node.callee);
        return this.list("(", [node.value], " ...)");
      case "block":
        this.commands(node.commands, () => ";");
        return this.print(node.body, COMMAND);
      case "label":
        this.list(`${node.name}(`, node.operands, "):", (i) => `${node.names[i]} = `);
        this.newLine();
        return this.print(node.body, COMMAND);
      case "capture":
        return this.clause(`${node.name} <: `, node.body, COMMAND);
      case "jump":
        return this.infix(node, ":>", node.value, node.chain);
      case "effect":
        return this.print(node.value);
      case "assign":
        return this.clause(`${node.name} := `, node.value);
      case "choice":
        return this.infix(node, "->", node.test, node.value, FORMULA, node.value.type === "jump" ? COMMAND : FORMULA);
      case "definition":
        return this.clause(`${node.name} = `, node.value);
      case "group":
        return this.commands(node.definitions, (i) => (i < node.definitions.length - 1 ? "," : ""));
      case "unpack":
        if (node.isSequence) return this.clause(`[${node.names.join(", ")}] = `, node.value);
        return this.clause(`(${node.names.join(", ")}) = `, node.value);
      case "program":
        return this.commands(node.commands, () => ";");
      default:
        return this.standardBlock(node);
    }
  }
}

export function printProgram(program) {
  const printer = new Printer();
  printer.print(program);
  return { source: printer.text, places: printer.places };
}
