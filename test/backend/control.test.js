// The promises about calls, kept with Node's default stack and a small heap.
import { expect, test } from "vitest";
import { bin, node } from "../support/index.js";

async function printed(source, { heap = 48, flags = [], options = [] } = {}) {
  const args = [`--max-old-space-size=${heap}`, ...options, bin, "run", ...flags, "p.prost"];
  const { out, err, status } = await node(args, { files: { "p.prost": source } });
  expect({ err, status }).toEqual({ err: "", status: 0 });
  return out;
}

/** Each makes 3,000,000 tail calls, whose frames would not fit the heap. */
const TAIL_CALLS = `
  hidden = array(1, '0);
  self(n) = (n == 0 -> "self"; self(n - 1));
  ping(n) = (n == 0 -> "mutual"; pong(n - 1, 0));
  pong(n, spare) = ping(n);
  unknown(n) = (n == 0 -> "unknown"; get(hidden, 0)(n - 1));
  spread(n, spare) = (n == 0 -> "spread"; spread((n - 1, 0) ...));
  either(n) = n == 0 | either(n - 1);
  escaping(n) = (k <: n == 0 -> leave(k); escaping(n - 1));
  leave(k) = ("escape" :> k);
  keeping(n) = (k <: put(hidden, 0, k); n == 0 -> "capture"; keeping(n - 1));
  jumping(n) = (k <: put(hidden, 0, k); n == 0 -> "jump"; jumping(n - 1) :> k);
  n = 3000000;
  put(hidden, 0, unknown);
  print([self(n), ping(n), unknown(n), spread(n, 0), either(n), escaping(n), keeping(n), jumping(n)]);`;

test.each([[[]], [["--debug"]]])("every kind of tail call runs in constant space %j", async (flags) => {
  expect(await printed(TAIL_CALLS, { flags })).toBe(
    `["self", "mutual", "unknown", "spread", '1, "escape", "capture", "jump"]\n`,
  );
});

test("coroutines that switch under many pending calls keep no old chains", async () => {
  const source = `
    other = '0;
    switch() = (here <: there = other; other := here; there :> there);
    nest(n, earlier) = (n == 0 -> switch(); last = nest(n - 1, earlier); earlier == 0 -> last; last);
    play(turns, done, earlier) = (turns == 0 -> "done" :> done; play(turns - 1, done, (nest(40, earlier); 0)));
    print((done <: (start <: other := start; play(100000, done, 0)); play(100000, done, 0)));`;
  expect(await printed(source)).toBe("done\n");
});

test("a debug build recurses past the depth at which frames keep their generators", async () => {
  const source = "sum(n) = (n == 0 -> 0; rest = sum(n - 1); n + rest); print(sum(2000000));";
  expect(await printed(source, { heap: 160, flags: ["--debug"] })).toBe("2000001000000\n");
});

test("recursion 10,000,000 deep fits 160 MB", async () => {
  const source = "sum(n) = (n == 0 -> 0; n + sum(n - 1)); print(sum(10000000));";
  expect(await printed(source, { heap: 160 })).toBe("50000005000000\n");
});

test("a loop of awaits keeps no promises", async () => {
  expect(await printed("n = 0; FOR i UPTO 1000000 DO n := n + await(1) ENDF; print(n);")).toBe("1000000\n");
});

test("a loop that walks a stream does not keep its start", async () => {
  const source = `
    lazy(f) = (v = '0; () => (IF v == '0 THEN v := f() ENDI; v));
    from(n) = {item = array(1000, n), rest = lazy(() => from(n + 1))};
    by calls(s, n) = (n == 0 -> get(s.item, 0); by calls(s.rest(), n - 1));
    by assignment(s, n) = (FOR i UPTO n DO s := s.rest() ENDF; get(s.item, 0));
    fill(s) = (s.next := s.rest());
    by links(s, n) = (n == 0 -> get(s.item, 0); fill(s); by links(s.next, n - 1));
    for each([by calls, by assignment, by links], walk => print(walk(from(0), 12000)));`;
  expect(await printed(source)).toBe("12000\n".repeat(3));
});

test("recursion works on a small stack, and endless recursion is an error with a large young generation", async () => {
  const source = `
    count(n) = (n == 0 -> 0; 1 + count(n - 1));
    endless(n) = (a = range(n, n + 8); endless(n + 1) + length(a));
    print(count(100000), " ", try(() => endless(0), message => message));`;
  expect(await printed(source, { heap: 96, options: ["--stack-size=200", "--max-semi-space-size=64"] })).toBe(
    "100000 the recursion is too deep: memory is running out\n",
  );
});

test("a recursion that has been given the whole stack survives losing its optimised code", async () => {
  const source = `
    sum(n, x) = (n == 0 -> x; x + sum(n - 1, x));
    for each([1, 0.5, 10000000000000000], x => FOR i UPTO 100 DO sum(4000 + 60 * i, x) ENDF);
    print(sum(9000, 1));`;
  expect(await printed(source)).toBe("9001\n");
});
