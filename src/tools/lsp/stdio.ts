/** Runs the language server over standard input and output. */
import { createConnection } from "vscode-languageserver/node";
import { serve, type ServerOptions } from "./server.ts";

/** The connection ends the process when the editor asks, closes the pipe or dies. */
export function serveStdio(options: ServerOptions): Promise<void> {
  return serve(createConnection(process.stdin, process.stdout), options);
}
