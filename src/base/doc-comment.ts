/** The lines of a doc comment. The user's text is escaped so that it neither ends it nor passes for a directive. */
export function documentation(comment: string | undefined): string[] {
  if (!comment?.trim()) return [];
  const inert = comment.replace(/\*\/|<\//g, (mark) => `${mark[0]}\\/`).replace(/(\/[/*])(?=[#@])/g, "$1\\");
  const lines = inert.split(/\r\n|[\r\n\u2028\u2029]/).map((line) => ` * ${line}`.trimEnd());
  return ["/**", ...lines, " */"];
}
