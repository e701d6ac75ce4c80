/**
 * What compiled modules import. A newer runtime runs every older module, so no name is ever taken away.
 *
 * The folders are layers, and each imports only those before it: representation, machine, errors, operations,
 * control, host, javascript, modules, debugger, library.
 */
export * from "./core.ts";
export * from "./library/higher-order.ts";
