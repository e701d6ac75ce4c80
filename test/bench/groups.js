/** The groups of programs. A group is a folder here, with a folder for each program: see docs/performance.md. */
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

/** `mean` and `each` limit our time over that of plain JavaScript; `except` gives some programs limits of their own. */
export const GROUPS = [
  { name: "programs", title: "main programs", mean: 1.06, each: 2, except: { sets: 3 } },
  { name: "further", title: "further programs", mean: 1.25, each: 2 },
  { name: "everyday", title: "everyday programs", mean: 1.6, each: 3, except: { records: 2.5, "flat-generator": 4 } },
  { name: "applications", title: "applications", mean: 2, each: 3 },
  { name: "enot", title: "programs in Енот", mean: 1.25, each: 2 },
  { name: "enot-further", title: "further programs in Енот", mean: 1.25, each: 2 },
  { name: "newlang-tensors", title: "NewLang's tensors", mean: 1.5, each: 1.5 },
  { name: "newlang-scalars", title: "NewLang's scalars", mean: 3, each: 3 },
];

export const PROGRAMS = GROUPS.flatMap(({ name: group }) =>
  readdirSync(join(import.meta.dirname, group)).map((name) => ({
    name,
    group,
    isProstets: existsSync(join(import.meta.dirname, group, name, "program.prost")),
    folder: join(import.meta.dirname, group, name),
  })),
);
