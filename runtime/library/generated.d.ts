/** The build compiles `higher-order.prost` into this module. Type checking must not depend on a build. */
declare module "*/generated/higher-order.js" {
  type Procedure = import("../representation/value.ts").Procedure;
  export const map: Procedure, filter: Procedure, fold: Procedure, forEach: Procedure, sortBy: Procedure;
}
