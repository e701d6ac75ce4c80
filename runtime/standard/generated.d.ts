/** The build compiles the standard modules' ПРОСТЕЦ into these. Type checking must not depend on a build. */
declare module "*/generated/list.js";
declare module "*/generated/pattern.js";
declare module "*/generated/system.js";
declare module "*/generated/control.js";
declare module "*/generated/test.js";
