/** Checks the JavaScript of a `%{ … %}` with acorn, and makes it a function of the NewLang variables that it reads. */
import { type AnyNode, type Identifier, Parser, tokTypes } from "acorn";
import type { SourceFile } from "../../../base/source-file.ts";
import { type Token, WORD } from "../1-tokens/token.ts";
import { SyntaxFault } from "./cursor.ts";
import * as messages from "./messages.ts";
import type { Name, Node } from "./tree.ts";

const GLOBAL_NAME = new RegExp(`@${WORD}`, "uy");
const NEWLANG_NAME = new RegExp(String.raw`^(?:[$@]${WORD}|\$\d+)$`, "u");
const OPENING = "(function(){";

/** What acorn's tokeniser has, though its declarations leave that out. */
interface Tokeniser {
  readonly input: string;
  pos: number;
  getTokenFromCode(code: number): void;
  finishToken(type: unknown, value: string): void;
}

/** JavaScript in which `@name` is an identifier. */
const InsertParser = Parser.extend((Base) => {
  const Tokenising = Base as unknown as new (...args: unknown[]) => Tokeniser;
  class WithGlobalNames extends Tokenising {
    override getTokenFromCode(code: number): void {
      GLOBAL_NAME.lastIndex = this.pos;
      const [name] = GLOBAL_NAME.exec(this.input) ?? [];
      if (name === undefined) return super.getTokenFromCode(code);
      this.pos += name.length;
      this.finishToken(tokTypes.name, name);
    }
  }
  return WithGlobalNames as unknown as typeof Parser;
});

type Role = "read" | "declared" | "assigned" | "key";

/** The role of the identifiers in one field of a node, given the role of the node itself. */
function roleIn(node: AnyNode, field: string, own: Role): Role {
  if (["property", "key", "label", "meta"].includes(field)) return "computed" in node && node.computed ? "read" : "key";
  if (["id", "params", "param"].includes(field)) return "declared";
  if (field === "left" && /^(AssignmentExpression|For..Statement)$/.test(node.type)) return "assigned";
  if (node.type === "UpdateExpression") return "assigned";
  return /Pattern$|^Property$|^RestElement$/.test(node.type) && field !== "right" ? own : "read";
}

function identifiersIn(root: AnyNode): { node: Identifier; role: Role }[] {
  const found: { node: Identifier; role: Role }[] = [];
  const pending: [AnyNode, Role][] = [[root, "read"]];
  for (const [node, role] of pending) {
    if (node.type === "Identifier") found.push({ node, role });
    for (const [field, value] of Object.entries(node)) {
      for (const part of [value].flat() as (AnyNode | null)[]) {
        if (typeof part?.type === "string") pending.push([part, roleIn(node, field, role)]);
      }
    }
  }
  return found.sort((a, b) => a.node.start - b.node.start);
}

export function insert(source: SourceFile, { text, start, end }: Token): Node {
  const body = text.slice(2, -2);
  const offsetOf = (position: number): number =>
    Math.min(Math.max(start + 2 + position - OPENING.length, start), end - 2);
  function refuse(position: number, reason: string): never {
    throw new SyntaxFault(messages.insertSyntax(source.span(offsetOf(position), offsetOf(position) + 1), reason));
  }

  let program: AnyNode;
  const wrapped = `${OPENING}${body}\n})`;
  try {
    program = InsertParser.parse(wrapped, { ecmaVersion: 2023, sourceType: "module", preserveParens: true });
  } catch (error) {
    const { pos = 0, message } = error as SyntaxError & { pos?: number };
    refuse(
      pos,
      message
        .replace(/ \(\d+:\d+\)$/, "")
        .replace(/^./, (first) => first.toLowerCase())
        .replace(/\p{C}/gu, " "),
    );
  }
  // The text must not close the function that it is put in.
  const [first, second] = program.body;
  const whole = first.type === "ExpressionStatement" && !second ? first.expression : undefined;
  const isOneFunction = whole?.type === "ParenthesizedExpression" && whole.expression.type === "FunctionExpression";
  if (!isOneFunction) refuse(0, "its brackets do not match");

  const identifiers = identifiersIn(program);
  const declared = new Set(identifiers.flatMap(({ node, role }) => (role === "declared" ? node.name : [])));
  const names = new Map<string, Name>();
  const globals = new Set<string>();
  let code = "";
  let copied = OPENING.length;
  for (const { node, role } of identifiers) {
    const { name } = node;
    const stretch = { start: offsetOf(node.start), end: offsetOf(node.end) };
    if (name[0] === "@" && (role === "key" || role === "declared")) refuse(node.start, `unexpected ${name}`);
    if (role === "key" || declared.has(name)) continue;
    if (!NEWLANG_NAME.test(name)) {
      globals.add(name);
      continue;
    }
    if (role === "assigned")
      throw new SyntaxFault(messages.insertAssigns(source.span(stretch.start, stretch.end), name));
    const parameter = name.replace("@", () => "$global$");
    if (!names.has(parameter))
      names.set(parameter, {
        kind: "name",
        modifier: name[0] as "$" | "@",
        word: name.slice(1).normalize(),
        ...stretch,
      });
    code += wrapped.slice(copied, node.start) + parameter;
    copied = node.end;
  }
  code = `function (${[...names.keys()].join(", ")}) {${code}${wrapped.slice(copied, -1)}`;
  // Engines count these as line ends too, and the map must count as they do.
  code = code.replace(/\r\n?/g, "\n");
  return { kind: "insert", code, names: [...names.values()], globals: [...globals], start, end };
}
