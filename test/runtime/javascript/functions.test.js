// Functions and objects that cross between the languages.
import { EventEmitter } from "node:events";
import { describe, expect, test } from "vitest";
import { load, output, run } from "../../support/run.js";

const names = (count) => Array.from({ length: count }, (_, index) => `p${index}`).join(", ");

describe.each([false, true])("name and length, with debug %s", (debug) => {
  test.each([
    ["длина списка(s) = length(s);", "длинаСписка", 1],
    ["none() = 1;", "none", 0],
    ["шаг 2 = (a, b) => a;", "шаг2", 2],
    ["unused(a, b, c) = 1;", "unused", 3],
    ["class(this) = this;", "class", 1],
    ["default(x) = x;", "default", 1],
    ["then(x) = x;", "then$", 1],
    ["add one = (n => x => x + n)(1);", "addOne", 1],
    ["changed(x) = x; changed := (x, y) => x;", "changed", 2],
    ["loop(n, a) = (n == 0 -> a; loop(n - 1, a));", "loop", 2],
    [`many(${names(300)}) = p299;`, "many", 300],
  ])("%s", async (source, name, length) => {
    const exported = (await load(source, { debug }))[name];
    expect([exported.name, exported.length]).toEqual([name, length]);
  });

  test("a local function has its own name", async () => {
    const { made } = await load("made() = (on click(event) = event; on click);", { debug });
    expect(made().name).toBe("onClick");
  });
});

describe("identity", () => {
  test("a listener can be removed again", async () => {
    const { listen, stop } = await load(`
      _seen = 0; _listener(n) = (_seen := _seen + n);
      listen(emitter) = invoke(emitter, "on", "n", _listener);
      stop(emitter) = (invoke(emitter, "off", "n", _listener); _seen);`);
    const emitter = listen(new EventEmitter());
    emitter.emit("n", 5);
    expect([stop(emitter), emitter.listenerCount("n")]).toEqual([5, 0]);
  });

  test("holds for exports, library functions, chains and JavaScript's own functions", async () => {
    const lib = await load(`
      f(x) = x; alias = f; chain = (k <: k); equal(a, b) = a == b; all() = [f, print, map, chain];`);
    expect(lib.alias).toBe(lib.f);
    for (const [index, each] of lib.all().entries()) expect(each).toBe(lib.all()[index]);
    for (const each of [lib.f, lib.chain, Math.max, Date]) {
      expect(lib.f(each)).toBe(each);
      expect(lib.equal(each, each)).toBe(true);
    }
  });
});

describe("arguments", () => {
  test("surplus ones are dropped, unconverted, and missing ones are null", async () => {
    const { first, all } = await load("first(a, b) = a; all(a, b, c, d, e, f) = [a, b, c, d, e, f];");
    const cycle = [];
    cycle.push(cycle);
    expect(first(1, 2, cycle)).toBe(1);
    expect([first(), all(1)]).toEqual([null, [1, null, null, null, null, null]]);
  });

  test("every kind of library function can be called from JavaScript", async () => {
    const [abs, map, invoke, construct, attempt, wait] = (await load("all = [abs, map, invoke, new, try, await];")).all;
    expect([-1, -2].map(abs)).toEqual([1, 2]);
    expect(map([1, 2], String, "surplus")).toEqual(["1", "2"]);
    expect(invoke(Math, "max", 1, 5, 2)).toBe(5);
    expect(construct(Date, 5).getTime()).toBe(5);
    expect(attempt(() => abs("x"), String, "surplus")).toContain("abs");
    expect(await wait(Promise.resolve(1), "surplus")).toBe(1);
  });
});

describe("objects", () => {
  test("get and put reach accessors, inherited properties and those of functions", async () => {
    const { read, write } = await load("read(o, k) = get(o, k); write(o, k, v) = put(o, k, v);");
    const url = new URL("file:///a");
    write(url, "hash", "b");
    expect(read(url, "href")).toBe("file:///a#b");
    expect(read(Number, "MAX_SAFE_INTEGER")).toBe(2 ** 53 - 1);
    expect(read({ unset: undefined }, "unset")).toBe(null);
    expect(read(new Uint8Array([7]), 0)).toBe(7);
    expect(read(new Map(), Symbol.toStringTag)).toBe("Map");
  });

  test("a key named __proto__ stays data", async () => {
    const object = {};
    (await load('write(o, v) = put(o, "__proto__", v);')).write(object, { polluted: true });
    expect(Object.keys(object)).toEqual(["__proto__"]);
    expect(object.polluted).toBe(undefined);
  });

  test("invoke passes the object as this, and reaches the methods of converted values", async () => {
    const source = 'print(invoke("ёж", "toUpperCase"), invoke([1, 2], "join", "+"), invoke(255, "toString", 16));';
    expect(await output(source)).toBe("ЁЖ1+2ff\n");
  });

  test.each([
    ['get(global("Math"), "nothing")', "no property"],
    ['get(null, "x")', "null"],
    ['get(global("Math"), [1])', "name of a property"],
    ['put(invoke(global("Object"), "freeze", new(global("Object"))), "x", 1)', "not extensible"],
    ['invoke(global("Math"), "PI")', "no method"],
    ['invoke(global("Math"))', "at least 2"],
    ["new(5)", "needs a class"],
    ["new(x => x)", "needs a class"],
    ['global("nothing")', "nothing"],
  ])("%s is a placed error", async (formula, words) => {
    const { err, status } = await run(`1;\n  ${formula};`);
    expect(err).toMatch(new RegExp(`^test.prost:2:3: error: .*${words}`, "m"));
    expect(status).toBe(1);
  });
});
