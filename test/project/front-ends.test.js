import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";

const LANGUAGE = "../../src/languages/prostets/index.ts";

let folder, loads;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "prostets-"));
  loads = 0;
  vi.resetModules();
});
afterEach(() => {
  vi.doUnmock(LANGUAGE);
  rmSync(folder, { recursive: true });
});

/** The compiler, with ПРОСТЕЦ registered as a language that loads on demand, and given these further members. */
async function lazyCompiler(members = {}) {
  vi.doMock(LANGUAGE, async (original) => {
    const { prostets } = await original();
    return { prostets: async () => (loads++, { ...prostets, ...members }) };
  });
  return { ...(await import("../../src/languages/index.ts")), ...(await import("../../src/project/project.ts")) };
}

test("a front end is loaded once, when its first file is met, and that file is not read again", async () => {
  const { Project, withFrontEnds } = await lazyCompiler();
  const file = join(folder, "a.prost");
  writeFileSync(file, "print(missing);");
  const project = new Project([file], {});
  expect(loads).toBe(0);
  const checking = withFrontEnds(() => project.check());
  // A pipe would be empty by now.
  writeFileSync(file, "");
  expect((await checking).map(({ severity }) => severity)).toEqual(["error"]);
  expect(await withFrontEnds(() => project.check())).toEqual([]);
  expect(loads).toBe(1);
});

test("a build writes a language's own declarations", async () => {
  const { Project, withFrontEnds } = await lazyCompiler({ declarations: () => "own" });
  writeFileSync(join(folder, "a.prost"), "x = 1;");
  const project = new Project([folder], {});
  const { files } = await withFrontEnds(() => project.compile());
  const texts = Object.fromEntries(files.map(({ path, text }) => [basename(path), text]));
  expect(texts["a.d.mts"]).toBe("own");
});
