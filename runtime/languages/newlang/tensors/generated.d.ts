/** The build writes this module with `scripts/tensor-loops.js`. Type checking must not depend on a build. */
declare module "*/generated/loops.js" {
  /** By the name of the operation and the storage of its operands, as in `addInt8Float64`. */
  export const LOOPS: Readonly<Record<string, import("./traversal.ts").Loop | undefined>>;
  /** The same names, followed by the form of the operands, as in `addInt8Int8VectorScalar`. */
  export const FLAT_LOOPS: Readonly<Record<string, import("./traversal.ts").FlatLoop | undefined>>;
}
