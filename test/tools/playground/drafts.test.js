import { expect, test } from "vitest";
import { Drafts, titleOf } from "../../../src/tools/playground/page/drafts.ts";
import { Store } from "../../../src/tools/playground/page/storage.ts";

const program = (text) => ({ text, input: "", args: "" });
const texts = (drafts) =>
  drafts
    .list()
    .map(({ program }) => program.text)
    .sort();

/** Like a browser's, it has its entries as its own properties. */
class FakeStorage {
  #longest;
  constructor(longest = Infinity) {
    this.#longest = longest;
  }
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, value) {
    if (value.length > this.#longest) throw new Error("full");
    this[key] = value;
  }
  removeItem(key) {
    delete this[key];
  }
}

const tab = (storage) => new Drafts(new Store(() => storage));

test("saving replaces the draft that was being edited, and no other", () => {
  const drafts = tab(new FakeStorage());
  drafts.save(program("other"));
  drafts.save(program("ab"), drafts.save(program("a")));
  expect(texts(drafts)).toEqual(["ab", "other"]);
});

test("two tabs that edit one draft keep both versions", () => {
  const storage = new FakeStorage();
  const draft = tab(storage).save(program("start"));
  tab(storage).save(program("left"), draft);
  tab(storage).save(program("right"), draft);
  tab(storage).remove(draft);
  expect(texts(tab(storage))).toEqual(["left", "right"]);
});

test("a full storage keeps the last version that fitted, and the page keeps the newest", () => {
  const storage = new FakeStorage(100);
  const drafts = tab(storage);
  const long = drafts.save(program("x".repeat(200)), drafts.save(program("short")));
  expect([texts(drafts), drafts.hasUnsaved, texts(tab(storage))]).toEqual([["x".repeat(200)], true, ["short"]]);
  drafts.save(program("again"), long);
  expect([texts(tab(storage)), drafts.hasUnsaved]).toEqual([["again"], false]);
});

test("entries that are not drafts are passed over", () => {
  const storage = Object.assign(new FakeStorage(), { "prostets.draft.a": "{", "prostets.draft.b": "1", other: "{}" });
  expect(tab(storage).list()).toEqual([]);
});

test("a draft is named after its first words", () => {
  expect(["\n! Ферзи \nx;", "();", "😀".repeat(9) + "ж".repeat(99)].map((text) => titleOf(program(text)))).toEqual([
    "Ферзи",
    undefined,
    "ж".repeat(36) + "…",
  ]);
});
