/**
 * The inline code for operators and for a few library primitives. Each site tests for the common case itself, so that
 * the engine learns its types apart from all other sites, and leaves the rest, errors included, to the runtime:
 *
 *     typeof n === "number" && (n | 0) === n ? n - 1 : $.subtract(n, 1, $s+7)
 */
import { isDouble, type Operand } from "../operand.ts";
import { ARITHMETIC } from "./arithmetic.ts";
import { COLLECTIONS } from "./collections.ts";
import { COMPARISONS } from "./comparisons.ts";
import { INTEGERS } from "./integers.ts";
import { RECORDS } from "./records.ts";
import { type FastPaths, slow, type Use } from "./use.ts";

const NUMERIC: FastPaths = { ...ARITHMETIC, ...INTEGERS };
const FAST_PATHS: FastPaths = { ...NUMERIC, ...COMPARISONS, ...COLLECTIONS };

/** The code for an operation, fast where it can be. */
export function emitOperation(use: Use): Pick<Operand, "node" | "raw"> {
  const isBrief = use.isCold && use.name in NUMERIC && !use.kinds.every(isDouble);
  const code = RECORDS[use.name]?.(use) ?? (isBrief ? undefined : FAST_PATHS[use.name]?.(use)) ?? slow(use, use.once());
  return "type" in code ? { node: code, raw: false } : { node: code.raw, raw: true };
}
