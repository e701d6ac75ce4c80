// Errors, return chains and await across the boundary. A small stack budget makes every call unwind.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { load, run, runtime } from "../../support/run.js";

const lib = await load(`first(s) = @s;
  raise(v) = error(v);
  call(f) = 1 + f();
  attempt(f) = try(f, e => ["caught", e]);
  raise exact() = error([2.0, 'a']);
  attempt exact(f) = try(f, show);
  deep(n, f) = (n == 0 -> f(); 1 + deep(n - 1, f));
  escape(f) = 1000 + (k <: 100 + f(k));
  escape under try(f) = (k <: try(() => f(k), e => "caught"));
  _saved = 0;
  mark(n) = n + (k <: _saved := k; 0);
  mark late(n) = n + (k <: _saved := k; await(0));
  mark under try() = try(() => error((k <: _saved := k; 0)), e => ["caught", e]);
  resume(v) = "abandoned" ## _saved(v);
  sum(n, f) = (n == 0 -> 0; await(f(n)) + sum(n - 1, f));
  wait(p) = await(p);
  guarded(id, p) = try(() => (v = await(p); v < 0 -> error(v); [id, v]), e => [id, "caught", e]);
  count(n, p) = (total = 0; FOR i UPTO n DO await(p); total := total + 1 ENDF; total);
  leave late(p) = 1 + (k <: try(() => (await(p) :> k), e => 0); 100);
  twice() = (n = 0; k = (c <: c); await(0); n := n + 1; n < 3 -> k(k); n);
  unchanged() = show([await(2.0), await('a'), await({'a'})]);`);

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

const fail = (error) => () => {
  throw error;
};

describe.each([undefined, 0, 50])("with a stack budget of %s", (budget) => {
  beforeAll(() => runtime.setStackBudget(budget));
  afterAll(() => runtime.setStackBudget());

  describe("errors", () => {
    test("ours is an Error with its place, and the module works afterwards", () => {
      const error = thrownBy(() => lib.deep(30_000, () => lib.first([])));
      expect(error).toBeInstanceOf(Error);
      expect(error).toBeInstanceOf(runtime.ProstetsError);
      expect(error).toMatchObject({ name: "ProstetsError", file: "test.prost", line: 1, column: 12 });
      expect(error.constructor.name).toBe("ProstetsError");
      expect(error.stack).toContain("test.prost:1:12");
      expect(lib.deep(3, () => lib.first([1]))).toBe(4);
    });

    test("error(v) keeps its value through JavaScript's frames", () => {
      expect(thrownBy(() => lib.raise([1, "a"]))).toMatchObject({ value: [1, "a"], line: 2 });
      expect(lib.attemptExact(() => lib.call(() => lib.raiseExact()))).toBe("[2.0, 'a']");
    });

    test("JavaScript's passes through as it is, and gives try its message", () => {
      for (const [thrown, message] of [
        [new TypeError("wrong"), "wrong"],
        ["text", "text"],
        [undefined, "undefined"],
        [Object.create(null), "an exception that has no text"],
      ]) {
        expect(thrownBy(() => lib.call(fail(thrown)))).toBe(thrown);
        expect(lib.attempt(fail(thrown))).toEqual(["caught", message]);
      }
    });

    test("JavaScript's catch comes before an outer try", () => {
      expect(lib.attempt(() => thrownBy(() => lib.raise(7)).value)).toBe(7);
    });
  });

  describe("nesting", () => {
    test("a callback may come at any depth, and go deep itself", () => {
      for (let depth = 0; depth < 6000; depth += 193)
        expect(lib.deep(depth, () => lib.deep(5000, () => lib.deep(depth, () => 0)))).toBe(2 * depth + 5000);
    });

    test("hundreds of levels may each go deep", () => {
      const nest = (levels) => (levels === 0 ? 0 : lib.deep(1000, () => nest(levels - 1)));
      expect(nest(300)).toBe(300_000);
    });

    test("a stack overflow in the middle of an unwinding leaves no frame behind", () => {
      // No depth is sure to overflow at that moment, so this leaves the registers as such an overflow does.
      const interrupted = () => {
        runtime.suspend(() => 0, []);
        runtime.save1(() => runtime.machine.value + 1, 1);
        throw new RangeError("overflow");
      };
      expect(thrownBy(() => lib.deep(1, interrupted))).toBeInstanceOf(RangeError);
      expect(lib.deep(10_000, () => 0)).toBe(10_000);
    });

    test("endless nesting is an error that try catches, and leaves the module sound", () => {
      for (let depth = 0; depth < 3; depth++) {
        const endless = () => lib.deep(depth, endless);
        expect(lib.attempt(endless)).toEqual(["caught", "calls through JavaScript are nested too deeply"]);
        expect(thrownBy(endless)).toBeInstanceOf(RangeError);
        expect(lib.deep(10_000, () => lib.escape((k) => k(1)))).toBe(11_001);
      }
    });
  });

  describe("chains", () => {
    test("a jump to an outer call unwinds the JavaScript between, and no try stops it", () => {
      const left = [];
      const guard = (name, action) => () => {
        try {
          return action();
        } finally {
          left.push(name);
        }
      };
      expect(lib.escape((k) => guard("outer", () => lib.attempt(guard("inner", () => k(5))))())).toBe(1005);
      expect(left).toEqual(["inner", "outer"]);
      expect(lib.escapeUnderTry((k) => k(5))).toBe(5);
    });

    test.each([
      ["calls JavaScript", () => lib.call(() => 1), 2],
      ["catches an error", () => lib.attempt(() => lib.raise(1)), ["caught", 1]],
      ["makes a jump of its own", () => lib.escape((k) => k(1)), 1001],
    ])("a jump goes on after a finally block that %s", (_, cleanUp, expected) => {
      let cleaned;
      const jump = (k) => {
        try {
          k(5);
        } finally {
          cleaned = cleanUp();
        }
      };
      expect([lib.escape(jump), cleaned]).toEqual([1005, expected]);
    });

    test("a jump that JavaScript swallows is forgotten", () => {
      expect(lib.escape((k) => (thrownBy(() => k(5)), 1))).toBe(1101);
      expect(lib.attempt(() => lib.escape((k) => (thrownBy(() => k(5)), lib.raise(7))))).toEqual(["caught", 7]);
    });

    test("a jump goes on if JavaScript wraps its exception in another", () => {
      expect(lib.escape((k) => fail(new Error("wrapped", { cause: thrownBy(() => k(5)) }))())).toBe(1005);
    });

    test("resumed in a later call, a chain's end returns from that call", () => {
      expect(lib.mark(10)).toBe(10);
      expect([lib.resume(1), lib.call(() => lib.resume(2))]).toEqual([11, 13]);
      lib.markUnderTry();
      expect(lib.resume(3)).toEqual(["caught", 3]);
    });

    test("JavaScript may keep a chain and call it later", () => {
      let kept;
      lib.escape((k) => ((kept = k), 0));
      expect([kept(1), kept(2)]).toEqual([1001, 1002]);
    });

    test("the chain of a call that is waiting is resumed beside it", async () => {
      const waiting = lib.markLate(10);
      expect([lib.resume(1), await waiting]).toEqual([11, 10]);
    });
  });

  describe("await", () => {
    test("only a call that reaches it returns a promise", async () => {
      expect(lib.sum(0, Number)).toBe(0);
      expect(lib.sum(1, Number)).toBeInstanceOf(Promise);
      expect(await lib.sum(20_000, Number)).toBe(200_010_000);
    });

    test("it takes any thenable, and gives any other value back unchanged", async () => {
      expect(await lib.wait({ then: (done) => done([1]) })).toEqual([1]);
      expect(await lib.unchanged()).toBe("[2.0, 'a', {'a'}]");
    });

    test("a rejection, or an error after it, rejects the call's promise", async () => {
      const reason = new Error("no");
      await expect(lib.wait(Promise.reject(reason))).rejects.toBe(reason);
      await expect(lib.sum(1, () => "text")).rejects.toMatchObject({ name: "ProstetsError", line: 15 });
    });

    test("many calls wait at once, each with its own variables and handlers", async () => {
      const settlers = [];
      const calls = Array.from({ length: 300 }, (_, id) =>
        lib.guarded(id, new Promise((done, reject) => settlers.push({ done, reject }))),
      );
      for (const [id, { done, reject }] of [...settlers.entries()].reverse())
        [() => done(id), () => done(-id), () => reject(new Error(`no ${id}`))][id % 3]();
      const expected = (id) =>
        [
          [id, id],
          [id, "caught", -id],
          [id, "caught", `no ${id}`],
        ][id % 3];
      expect(await Promise.all(calls)).toEqual(calls.map((_, id) => expected(id)));
      expect(await Promise.all([3, 50, 7].map((n) => lib.count(n, null)))).toEqual([3, 50, 7]);
    });

    test("a waiting call's try does not catch another call's error", async () => {
      const waiting = lib.guarded(1, 2);
      expect(thrownBy(() => lib.raise(3)).value).toBe(3);
      expect(await waiting).toEqual([1, 2]);
    });

    test("a callback's await does not suspend the call around it", async () => {
      let inner;
      expect(lib.call(() => ((inner = lib.wait(5)), 1))).toBe(2);
      expect(await inner).toBe(5);
    });

    test("chains work across it", async () => {
      expect([await lib.leaveLate(5), await lib.twice()]).toEqual([6, 3]);
    });
  });
});

test("800 nested calls through JavaScript fit on the native stack", () => {
  const nest = (levels) => (levels === 0 ? 0 : lib.call(() => nest(levels - 1)));
  expect(nest(800)).toBe(800);
});

test.each([
  ["thrown", 'invoke(global("JSON"), "parse", "{")'],
  ["rejected", 'await(invoke(global("Promise"), "reject", "no"))'],
])("an uncaught error that JavaScript has %s is placed at the call", async (_, formula) => {
  for (const start of ["f();", "main() = f();", "main() = (await(0); f());", 'global("queueMicrotask")(f);']) {
    expect(await run(`f() = 1 +\n  ${formula};\n${start}`)).toMatchObject({
      err: expect.stringMatching(/^test.prost:2:3: error: /),
      status: 1,
    });
  }
});

test("an escape or a try that a callback began before it unwound ends in that callback", async () => {
  const { around } = await load(`_deep(n) = (n == 0 -> 0; 1 + _deep(n - 1));
    _escape() = 1 + (k <: _deep(100000) :> k);
    _caught() = 1 + try(() => error(_deep(100000)), n => n);
    around(each) = each(_escape, _caught);`);
  expect(around((...callbacks) => callbacks.map((callback) => callback()))).toEqual([100_001, 100_001]);
});
