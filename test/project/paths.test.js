import { posix, win32 } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { Layout } from "../../src/project/layout.ts";
import { commonFolder, specifierBetween, urlBetween } from "../../src/project/paths.ts";

test.each([
  [win32, "C:\\app\\out", "C:\\app\\out\\x.mjs"],
  [win32, "C:\\app\\out", "C:\\app\\Tim's папка #1 100%\\x.mjs"],
  [win32, "C:\\app", "D:\\lib #2\\x.mjs"],
  [win32, "\\\\server\\share\\app", "\\\\server\\share\\..lib\\x.mjs"],
  [posix, "/app", "/app/a:b/what?\\%41\t\n.mjs "],
])("a specifier leads back to its file: %#", (system, folder, file) => {
  const windows = system === win32;
  const base = pathToFileURL(system.join(folder, "importer.mjs"), { windows });
  for (const between of [specifierBetween, urlBetween]) {
    expect(fileURLToPath(new URL(between(folder, file, system), base), { windows })).toBe(file);
  }
  expect(specifierBetween(folder, file, system)).toMatch(/^(\.\.?\/|file:\/\/\/D:)/);
});

test("the common folder is made of whole names, on one drive", () => {
  expect(commonFolder(["/a/lib", "/a/lib2", "/a/lib/x"], posix)).toBe("/a");
  expect(commonFolder(["C:\\App\\x", "c:\\app\\y"], win32)).toBe("C:\\App");
  expect(commonFolder(["C:\\a", "D:\\a"], win32)).toBeUndefined();
});

test("a layout on Windows mirrors folders, names files with slashes, and ignores case", () => {
  const layout = new Layout("C:\\src", "D:\\out", win32);
  expect(layout.outputOf({ path: "C:\\src\\a\\x.v2.PROST" })).toBe("D:\\out\\a\\x.v2.mjs");
  expect(layout.nameOf({ path: "C:\\src\\a\\x.prost" })).toBe("a/x.prost");
  const places = [{ path: "C:\\src\\x.prost" }, { path: "C:\\src\\X.md" }];
  expect(() => layout.checkDistinct(places, true)).toThrow("would both be built");
});
