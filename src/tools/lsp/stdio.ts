/** Runs the language server over standard input and output. */
import {
  createConnection,
  ErrorCodes,
  Message,
  type MessageReader,
  type MessageStrategy,
  type ResponseMessage,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { serve, type ServerOptions } from "./server.ts";

/** The connection ends the process when the editor asks, closes the pipe or dies. */
export function serveStdio(options: ServerOptions): Promise<void> {
  const writer = new StreamMessageWriter(process.stdout);
  const messageStrategy = untilShutdown((response) => writer.write(response));
  // Only if its input is a stream does the connection end with the pipe. Its types do not admit that beside a writer.
  const input = process.stdin as unknown as MessageReader;
  return serve(createConnection(input, writer, { messageStrategy }), options);
}

/** After `shutdown` the protocol has every request refused, and allows no notification but `exit`. */
function untilShutdown(respond: (response: ResponseMessage) => Promise<void>): MessageStrategy {
  let isShutDown = false;
  return {
    handleMessage(message, next) {
      if (Message.isRequest(message)) {
        const error = { code: ErrorCodes.InvalidRequest, message: "the server has been shut down" };
        if (isShutDown) return respond({ jsonrpc: "2.0", id: message.id, error });
        isShutDown = message.method === "shutdown";
      } else if (isShutDown && Message.isNotification(message) && message.method !== "exit") {
        return;
      }
      return next(message);
    },
  };
}
