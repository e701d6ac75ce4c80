// Passes values and control between two builds of the kit, by way of JavaScript.
// Usage: node through-javascript.mjs FIRST/kit.mjs SECOND/kit.mjs. They load in that order, and each takes each role.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";

const { deepEqual, equal, throws, rejects } = assert;

function checkValues(maker, user) {
  const constants = maker.constants();
  deepEqual(constants, user.constants());
  deepEqual(constants.slice(0, 6), [0, -7, 2 ** 31, 2n ** 53n + 1n, -(10n ** 30n), 2]);
  for (const value of [...constants, ...maker.objects()]) {
    equal(user.shown(value), maker.shown(value));
    deepEqual(user.kinds(value), maker.kinds(value));
    equal(user.member(value, maker.setOf([value, "other"])), true);
    const table = maker.newTable();
    maker.store(table, value, 1);
    user.store(table, value, 2);
    deepEqual([maker.fetch(table, value), user.size(table)], [2, 1]);
  }
  for (const object of maker.objects()) {
    equal(user.first([object]), object);
    equal(user.same(object, maker.first([object])), true);
    equal(maker.fetchX(user.point(object, 0)), object);
  }
  equal(user.shown(maker.objects().slice(3)), "[<array>, <array>, <table>, <table>, <object>]");
}

function checkTables(maker, user) {
  const point = maker.point(1, "two");
  deepEqual([user.fetchX(point), user.fetch(point, "y"), user.holdsX(point), user.size(point)], [1, "two", true, 2]);
  user.storeZ(point, 3);
  user.store(point, [1, 2], 4);
  user.storeX(point, 5);
  deepEqual([maker.fetchX(point), maker.fetch(point, "z"), maker.fetch(point, [1, 2])], [5, 3, 4]);
  user.discardX(point);
  equal(maker.holdsX(point), false);
  throws(() => maker.fetchX(point), { name: "ProstetsError" });
  maker.storeX(point, 6);
  user.discard(point, "y");
  for (const side of [maker, user]) deepEqual(side.keyList(point), ["z", [1, 2], "x"]);
}

function checkArrays(maker, user) {
  const reals = maker.halves(4);
  user.scale(reals);
  deepEqual([maker.total(reals), user.total(reals), user.items(reals)], [6, 6, [0, 1, 2, 3]]);
  user.storeFirst(reals, "text");
  deepEqual([maker.fetchFirst(reals), maker.fetch(reals, 3)], ["text", 3]);
  const mixed = maker.newArray(2, null);
  user.store(mixed, 1, reals);
  equal(maker.fetch(mixed, 1), reals);
  throws(() => user.fetch(mixed, 2), { name: "ProstetsError" });
}

function checkControl(outer, inner) {
  const table = inner.point(1, 2);
  const raise = () => inner.raise(table);
  const deeply = (f) => () => inner.below(20_000, () => outer.below(20_000, f));
  deepEqual(outer.mapped([[1], [2]], inner.first), [1, 2]);
  deepEqual(outer.inside(deeply(() => 0)), [40_000]);
  equal(outer.guarded(raise)[1], table);
  equal(outer.guarded(deeply(raise))[1], table);
  deepEqual(
    outer.guarded(() => inner.hostError("far")),
    ["caught", "far"],
  );
  deepEqual(
    outer.guarded(() => inner.handled(() => outer.raise(1), inner.raise)),
    ["caught", 1],
  );
  throws(
    () => outer.inside(raise),
    (error) => error instanceof Error && error.value === table,
  );
  throws(() => outer.inside(() => inner.first([])), { name: "ProstetsError", file: "library/kit.prost", column: 12 });
  throws(() => outer.inside(() => inner.hostError("far")), RangeError);
  equal(
    outer.escaping((k) => inner.guarded(() => inner.jump(k, 1))),
    1,
  );
  equal(
    outer.escaping((k) => inner.guarded(deeply(() => k(2)))),
    2,
  );

  // A kept chain ends where JavaScript called in, and its end returns from the call that resumes it.
  deepEqual(outer.mapped([1, 2], inner.keep), [1, 2]);
  deepEqual(
    [inner.resume(3), inner.resume(4)],
    [
      [1, 3],
      [1, 4],
    ],
  );
  const [, chain] = outer.escaping((k) => k);
  deepEqual([inner.jump(chain, 5), inner.jump(chain, 6)], [5, 6]);

  const { count } = outer;
  inner.tailCall(outer.note, [table]);
  equal(outer.count, count + 1);
  equal(outer.latest[0], table);
}

async function checkWaiting(outer, inner) {
  const table = inner.point(1, 2);
  equal(await outer.awaited(inner.slowly(table)), table);
  deepEqual(await Promise.all([outer.mapped([1, 2], inner.slowly), inner.mapped([3], outer.slowly)]), [[1, 2], [3]]);
  await rejects(outer.awaited(inner.rejected("no")), { message: "no" });
  await rejects(outer.mapped(["no"], inner.rejected), { message: "no" });
  deepEqual(await outer.handled(() => outer.raise(7), inner.slowly), 7);
}

const kits = [];
for (const path of process.argv.slice(2)) kits.push(await import(pathToFileURL(path)));
for (const check of [checkValues, checkTables, checkArrays, checkControl, checkWaiting]) {
  await check(kits[0], kits[1]);
  await check(kits[1], kits[0]);
  console.log(check.name);
}
