// How the VS Code extension starts the server.
import { expect, test } from "vitest";
import { executable } from "../../../editors/vscode/executable.ts";

test("only Windows needs a shell, and not for a program with its extension", () => {
  expect(executable(["npx", "a b"], "linux")).toEqual({ command: "npx", args: ["a b"] });
  expect(executable(["C:\\n b\\node.EXE", "a b"], "win32")).toEqual({ command: "C:\\n b\\node.EXE", args: ["a b"] });
});

test.each([
  [["npx", "prostets", "--stdio"], "npx prostets --stdio"],
  [["C:\\Program Files\\npx.cmd", "a&b", ""], '"C:\\Program Files\\npx.cmd" "a&b" ""'],
  [["node", "%PATH%", "a b\\", 'a"b'], 'node ""^%"PATH"^%"" "a b\\\\" "a""b"'],
])("the shell gets %j as text", (words, command) => {
  expect(executable(words, "win32")).toEqual({ command, args: [], options: { shell: true } });
});
