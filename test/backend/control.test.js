// The promises about calls, kept with Node's default stack and a small heap.
import { expect, test } from "vitest";
import { bin, node } from "../support/index.js";

async function printed(source, { heap = 48, flags = [] } = {}) {
  const args = [`--max-old-space-size=${heap}`, bin, "run", ...flags, "p.prost"];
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

test("recursion 10,000,000 deep fits 160 MB", async () => {
  const source = "sum(n) = (n == 0 -> 0; n + sum(n - 1)); print(sum(10000000));";
  expect(await printed(source, { heap: 160 })).toBe("50000005000000\n");
});
