/** The commands of `prostets`. */
import type { Command } from "../command.ts";
import { build } from "./build.ts";
import { check } from "./check.ts";
import { completion } from "./completion.ts";
import { cps } from "./cps.ts";
import { expand } from "./expand.ts";
import { format } from "./format.ts";
import { lsp } from "./lsp.ts";
import { create } from "./new.ts";
import { playground } from "./playground.ts";
import { repl } from "./repl.ts";
import { run } from "./run.ts";
import { test } from "./test.ts";

/** In the order in which `--help` lists them. */
export const commands: readonly Command[] = [
  run,
  build,
  check,
  test,
  format,
  create,
  repl,
  expand,
  cps,
  lsp,
  playground,
  completion,
];
