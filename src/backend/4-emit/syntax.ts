/**
 * Writes an ESTree as text. It knows only the nodes that the emitter makes. A general printer such as `astring` is
 * several times slower, since it finds a method by each node's type, and must be wrapped to tell where a node lands.
 */
import type * as js from "estree";
import type { Tight } from "./builders.ts";
import { needsBrackets, needsBracketsAsOperand, startsWithBrace, startsWithCall, startsWithSign } from "./brackets.ts";

/** Lines are joined in chunks of this many, since a line that is still in pieces takes much memory. */
const LINES_IN_A_CHUNK = 64;

export abstract class SyntaxWriter {
  line = 1;
  private readonly chunks: string[] = [];
  private lines: string[] = [];
  private current = "";
  private indent = "";

  get column(): number {
    return this.current.length;
  }

  get text(): string {
    // Unlike `join`, this copies nothing until the text is used, by which time a caller may have added to it.
    return [...this.chunks, ...this.lines, this.current].reduce((text, piece) => text + piece);
  }

  /** Writes text that has no line end. */
  protected write(text: string): void {
    this.current += text;
  }

  /** Writes text, and ends the line. */
  writeLine(text = ""): void {
    this.lines.push(`${this.current}${text}\n`);
    this.current = "";
    this.line++;
    if (this.lines.length >= LINES_IN_A_CHUNK) this.endChunk();
  }

  /** Appends the whole lines that another writer has written. */
  protected appendLines(other: SyntaxWriter): void {
    this.endChunk();
    for (const text of [...other.chunks, ...other.lines]) this.chunks.push(text);
    this.line += other.line - 1;
  }

  private endChunk(): void {
    this.chunks.push(this.lines.join(""));
    this.lines = [];
  }

  /** Every part of a node goes through one of these two, which are to call `statementText` or `nodeText`. */
  protected abstract statement(node: js.Node): void;
  protected abstract node(node: js.Node): void;

  protected statementText(node: js.Node): void {
    switch (node.type) {
      case "ExpressionStatement":
        return this.expressionStatement(node.expression);
      case "IfStatement":
        this.enclosed("if (", node.test, ") ");
        this.statement(node.consequent);
        if (!node.alternate) return;
        this.write(" else ");
        return this.statement(node.alternate);
      case "ReturnStatement":
        return node.argument ? this.enclosed("return ", node.argument, ";") : this.write("return;");
      case "VariableDeclaration":
        this.declaration(node);
        return this.write(";");
      case "BreakStatement":
        return this.write(node.label ? `break ${node.label.name};` : "break;");
      case "ContinueStatement":
        return this.write(node.label ? `continue ${node.label.name};` : "continue;");
      case "LabeledStatement":
        this.write(`${node.label.name}: `);
        return this.statement(node.body);
      case "ForStatement":
        return this.loop(node);
      case "FunctionDeclaration":
        this.list(`function ${node.id.name}(`, node.params, ") ");
        return this.node(node.body);
      case "ImportDeclaration":
        return this.import(node);
      case "ExportNamedDeclaration":
        return this.write(
          `export {${node.specifiers.map(({ local, exported }) => renamed(local, exported)).join(", ")}};`,
        );
      default:
        throw new Error(`no way to write a ${node.type}`);
    }
  }

  /** Writes anything but a name, a function expression, or a statement other than a block. */
  protected nodeText(node: js.Node): void {
    switch (node.type) {
      case "Literal":
        return this.write(node.raw ?? (typeof node.value === "bigint" ? `${node.value}n` : String(node.value)));
      case "BinaryExpression":
      case "LogicalExpression":
        return this.binary(node);
      case "MemberExpression":
        this.bracketed(node.object, needsBrackets(node.object, "as object"));
        if (node.computed) return this.enclosed(node.optional ? "?.[" : "[", node.property, "]");
        this.write(node.optional ? "?." : ".");
        return this.node(node.property);
      case "CallExpression":
        this.bracketed(node.callee, needsBrackets(node.callee, "as object"));
        return this.list(node.optional ? "?.(" : "(", node.arguments, ")");
      case "AssignmentExpression":
        this.node(node.left);
        this.write(node.operator === "=" ? " = " : ` ${node.operator} `);
        return this.node(node.right);
      case "UnaryExpression":
        return this.unary(node);
      case "ConditionalExpression":
        this.bracketed(node.test, needsBrackets(node.test, "as test"));
        this.enclosed(" ? ", node.consequent, " : ");
        return this.node(node.alternate);
      case "BlockStatement":
        return this.block(node.body);
      case "ChainExpression":
        return this.node(node.expression);
      case "SequenceExpression":
        return this.list("(", node.expressions, ")");
      case "Property":
        if (node.shorthand) return this.node(node.value);
        this.node(node.key);
        this.write(": ");
        return this.node(node.value);
      case "ArrayExpression":
      case "ArrayPattern":
        return this.list("[", node.elements as js.Node[], "]");
      case "ObjectPattern":
        return this.list("{", node.properties, "}");
      case "ObjectExpression":
        // An object stands on one line, so that a statement keeps to its line.
        return node.properties.length === 0 ? this.write("{}") : this.list("{ ", node.properties, " }");
      case "NewExpression":
        this.write("new ");
        this.bracketed(node.callee, needsBrackets(node.callee, "as object") || startsWithCall(node.callee));
        return this.list("(", node.arguments, ")");
      case "ThisExpression":
        return this.write("this");
      case "ArrowFunctionExpression":
        return this.arrow(node);
      case "YieldExpression":
        return node.argument ? this.enclosed("yield ", node.argument, "") : this.write("yield");
      case "AwaitExpression":
        this.write("await ");
        return this.bracketed(node.argument, needsBrackets(node.argument, "after prefix"));
      case "UpdateExpression":
        return node.prefix
          ? this.enclosed(node.operator, node.argument, "")
          : this.enclosed("", node.argument, node.operator);
      case "AssignmentPattern":
        this.node(node.left);
        return this.enclosed(" = ", node.right, "");
      case "MetaProperty":
        return this.write(`${node.meta.name}.${node.property.name}`);
      default:
        throw new Error(`no way to write a ${node.type}`);
    }
  }

  protected list(opening: string, nodes: readonly js.Node[], closing: string): void {
    this.write(opening);
    for (let index = 0; index < nodes.length; index++) {
      if (index > 0) this.write(", ");
      this.node(nodes[index]);
    }
    this.write(closing);
  }

  private enclosed(opening: string, node: js.Node, closing: string): void {
    this.write(opening);
    this.node(node);
    this.write(closing);
  }

  private bracketed(node: js.Node, isNeeded: boolean): void {
    if (isNeeded) this.enclosed("(", node, ")");
    else this.node(node);
  }

  private block(statements: readonly js.Statement[]): void {
    if (statements.length === 0) return this.write("{}");
    const outer = this.indent;
    this.indent += "\t";
    this.write("{");
    for (const statement of statements) {
      this.writeLine();
      this.write(this.indent);
      this.statement(statement);
    }
    this.writeLine();
    this.indent = outer;
    this.write(`${outer}}`);
  }

  private expressionStatement(expression: js.Expression): void {
    if (expression.type === "SequenceExpression" && !startsWithBrace(expression.expressions[0]))
      return this.list("", expression.expressions, ";");
    this.bracketed(expression, needsBrackets(expression, "as statement") || startsWithBrace(expression));
    this.write(";");
  }

  private declaration({ kind, declarations }: js.VariableDeclaration): void {
    declarations.forEach(({ id, init }, index) => {
      this.write(index > 0 ? ", " : `${kind} `);
      this.node(id);
      if (init) this.enclosed(" = ", init, "");
    });
  }

  private loop({ init, test, update, body }: js.ForStatement): void {
    this.write("for (");
    if (init?.type === "VariableDeclaration") this.declaration(init);
    else if (init) this.node(init);
    this.write("; ");
    if (test) this.node(test);
    this.write("; ");
    if (update) this.node(update);
    this.write(") ");
    this.statement(body);
  }

  private import({ specifiers: [only], source, attributes }: js.ImportDeclaration): void {
    const names =
      only.type === "ImportSpecifier" ? `{${renamed(only.imported, only.local)}}` : `* as ${only.local.name}`;
    this.enclosed(`import ${names} from `, source, "");
    for (const { key, value } of attributes) this.enclosed(` with { ${(key as js.Identifier).name}: `, value, " }");
    this.write(";");
  }

  private binary(node: js.BinaryExpression | js.LogicalExpression): void {
    const { left, operator, right } = node;
    if (node.type === "BinaryExpression" && (node as Tight).isTight)
      return this.write((left as js.Identifier).name + operator + (right as js.Literal).value);
    this.bracketed(left, needsBracketsAsOperand(left, operator, "left"));
    this.write(` ${operator} `);
    this.bracketed(right, needsBracketsAsOperand(right, operator, "right"));
  }

  private unary({ operator, argument }: js.UnaryExpression): void {
    // Two signs together would be read as `++` or `--`.
    const isDoubled = (operator === "+" || operator === "-") && startsWithSign(argument, operator);
    this.write(operator.length > 1 || isDoubled ? `${operator} ` : operator);
    this.bracketed(argument, needsBrackets(argument, "after prefix"));
  }

  private arrow({ params, body }: js.ArrowFunctionExpression): void {
    if (params.length === 1 && params[0].type === "Identifier") this.write(`${params[0].name} => `);
    else this.list("(", params, ") => ");
    this.bracketed(body, body.type === "ObjectExpression");
  }
}

/** `from as to`, or the one name if they are the same. */
function renamed(from: js.Node, to: js.Node): string {
  const [first, second] = [from, to] as js.Identifier[];
  return first.name === second.name ? first.name : `${first.name} as ${second.name}`;
}
