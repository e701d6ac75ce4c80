import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject } from "../../../src/tools/scaffold/create-project.ts";
import { packageNameOf } from "../../../src/tools/scaffold/package-name.ts";
import { cli, execute, folder, listFiles, readFile } from "../../support/index.js";

test("a new project runs with no step before it", async () => {
  const { cwd } = await cli(["new", "Мой проект"]);
  const project = join(cwd, "Мой проект");
  expect(JSON.parse(readFile(project, "package.json")).name).toBe("moy-proekt");
  expect(await execute("npm", ["start", "--silent"], { cwd: project })).toMatchObject({
    out: "Hello, world!\n",
    status: 0,
  });
});

test("nothing is written if any file is in the way", () => {
  const cwd = folder({ "src/index.prost": "mine" });
  expect(() => createProject(cwd, "library")).toThrow(/will not overwrite .*index\.prost/);
  expect([listFiles(cwd), readFile(cwd, "src/index.prost")]).toEqual([["src/index.prost"], "mine"]);
});

test.each([
  ['<b>"$(x)', "b-x"],
  ["Объём 2", "obyom-2"],
  ["_café", "cafe"],
  ["日本", "project"],
  ["prostets", "prostets-project"],
])("the folder %s makes the package %s", (name, expected) => expect(packageNameOf(name)).toBe(expected));
