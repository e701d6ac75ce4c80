import { expect } from "vitest";
import { cli, folder } from "../../support/cli.js";

/** A folder with these files, and with each list of arguments built by a run of its own. */
export async function built(files, ...builds) {
  const cwd = folder(files);
  for (const args of builds) expect(await cli(["build", ...args], { cwd })).toMatchObject({ status: 0 });
  return cwd;
}
