/** Descriptions as the editor shows them. A user's comment stays text: it makes no link, image or HTML. */
import { type MarkupContent, MarkupKind } from "vscode-languageserver";
import type { Description } from "../../core/assist.ts";

/** `tag` names the language of the code. `formats` are those that the editor takes, the best first. */
export function markup(
  { code, prose }: Partial<Description>,
  tag: string,
  formats: readonly MarkupKind[] = [],
): MarkupContent {
  const kind = formats[0] ?? MarkupKind.PlainText;
  const parts = kind === MarkupKind.Markdown ? [code && fenced(code, tag), prose && escaped(prose)] : [code, prose];
  return { kind, value: parts.filter(Boolean).join("\n\n") };
}

function fenced(code: string, tag: string): string {
  let fence = "```";
  while (code.includes(fence)) fence += "`";
  return `${fence}${tag}\n${code}\n${fence}`;
}

/** Code between backticks on one line stays code. */
function escaped(prose: string): string {
  return prose.replace(/(?<!`)`[^`\n]+`(?!`)|[\\`*_<[&~|]|^ *[#>=]/gm, (found) =>
    found.length > 1 && found[0] === "`" ? found : `${found.slice(0, -1)}\\${found.at(-1)}`,
  );
}
