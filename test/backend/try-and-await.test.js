// A `try` is native until something unwinds through it, and a host call has one promise for all its awaits.
import { describe, expect, test } from "vitest";
import { run } from "../support/index.js";
import { inEveryMode } from "./support.js";

describe("try", () => {
  test("keeps its handlers in order when an unwinding passes through several", async () => {
    const source = `
      deep(n, f) = (n == 0 -> f(); 0 + deep(n - 1, f));
      nested(f) = try(() => 1 + try(() => 10 + f(), e => error(e + 1)), e => e + 100);
      print(nested(() => error(1)), " ", nested(() => deep(5000, () => error(1))), " ", nested(() => deep(5000, () => 0)));`;
    expect(await inEveryMode(source)).toBe("102 102 11");
  });

  test("is still there after an escape inside it, whose chain got its frames from an unwinding", async () => {
    const source = `
      deep(n, f) = (n == 0 -> f(); 0 + deep(n - 1, f));
      print(try(() => (x = (k <: try(() => deep(5000, () => (1 :> k)), e => "inner")); error(x)), e => [e]));`;
    expect(await inEveryMode(source)).toBe("[1]");
  });

  test("comes back with a chain that was captured inside it", async () => {
    const source = `
      kept = '0; n = 0;
      print(try(() => (v = (k <: kept := k; 0); v > 0 -> error(v); "none"), e => e));
      n := n + 1;
      (n < 3 -> n :> kept; ());`;
    expect(await inEveryMode(source)).toBe("none\n1\n2");
  });

  test("describes an error to a handler of two parameters, before and after an unwinding", async () => {
    const source = `
      about(f) = try(f, (v, about) => [about.message, about.line, about.cause == null]);
      print(about(() => error(7)), about(() => (await(0);
        error(new(global("TypeError"), "bad")))));`;
    expect(await inEveryMode(source)).toBe(`["7", 3, '1]["bad", 4, '0]`);
  });
});

describe.each([false, true])("traces, debug: %s", (debug) => {
  const errorOf = async (source) => (await run(source, { path: "t.prost", debug })).err;
  const stackOf = async (definitions) => {
    const call = 'global("Function")("f", "return Promise.resolve().then(f).catch((e) => e.stack)")';
    const { out } = await run(`${definitions}\nprint(await(${call}(start)));`, { path: "t.prost", debug });
    return out.split("\n").filter((line) => /t\.prost|Frame|prostets-runtime/.test(line));
  };

  test("a callback at the top level is not called the top level", async () => {
    expect(await errorOf("map([1], x => @x);")).toMatch(/\n {4}in <function> \(t.prost:1:15\)\n {4}in <top level> /);
  });

  test("an error's stack has each pending call once, also those that `await` has saved", async () => {
    const source = "last(x) = @await(x);\nmiddle(x) = 1 + last(x);\nstart(_) = 1 + middle(1);";
    expect(await stackOf(source)).toEqual([
      "    at last (t.prost:1:11)",
      "    at middle (t.prost:2:17)",
      "    at start (t.prost:3:16)",
    ]);
  });
});
