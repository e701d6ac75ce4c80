import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Builds dist/. If that fails, so does each test that needs it, and the tests of single stages still run. */
export default function setup(project) {
  const build = () => {
    const script = fileURLToPath(new URL("../../scripts/build.js", import.meta.url));
    const { status, stderr } = spawnSync(process.execPath, [script], { encoding: "utf8" });
    project.provide("buildFailure", status === 0 ? null : stderr);
  };
  build();
  project.onTestsRerun(build);
}
