/** The version of the contract between compiled modules and the runtime. */

/** Raised whenever modules come to need something new. A runtime runs every module of its own version or older. */
export const RUNTIME_VERSION = 3;
