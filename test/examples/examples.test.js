/** Runs the programs of examples/. What each must print is in test/examples/. */
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { basename, dirname, join } from "node:path";
import { text as readAll } from "node:stream/consumers";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { bin, cli, folder, root, start } from "../support/index.js";

const pathOf = (name) => join(root, "examples", name);
const fixture = (name) => readFileSync(join(root, "test/examples", name), "utf8");

/** Expands an example into a new folder, beside a copy of what it imports, and gives the new file's path. */
async function expanded(name, imports = []) {
  const { out, err } = await cli(["expand", pathOf(name)]);
  expect(err).toBe("");
  const copies = imports.map((file) => [file, readFileSync(join(dirname(pathOf(name)), file))]);
  return join(folder({ ...Object.fromEntries(copies), "expanded.prost": out }), "expanded.prost");
}

const PROGRAMS = [
  { name: "hello.prost", args: ["Ada", "Андрей"] },
  { name: "pi.prost" },
  { name: "roman-numerals.md" },
  { name: "coroutines.prost" },
  { name: "queens.prost" },
  { name: "word-count.prost", stdin: fixture("word-count.input.txt") },
  { name: "rules/puzzles.prost", imports: ["sequences.prost"] },
];

describe.each(PROGRAMS)("$name", ({ name, args = [], stdin, imports }) => {
  const expected = { out: fixture(basename(name).replace(/\.\w+$/, ".txt")), err: "", status: 0 };

  test("prints what it should", async () => {
    expect(await cli(["run", pathOf(name), ...args], { stdin })).toMatchObject(expected);
  });

  test("prints the same after expand", async () => {
    expect(await cli(["run", await expanded(name, imports), ...args], { stdin })).toMatchObject(expected);
  });
});

test.each(["calculator.enot", "tones.prost"])("enot/%s prints what it should", async (name) => {
  const [out, stdin] = [fixture(name.replace(/\.\w+$/, ".txt")), fixture("calculator.input.txt")];
  expect(await cli(["run", pathOf(`enot/${name}`)], { stdin })).toMatchObject({ out, err: "", status: 0 });
});

test.each(["life.nlp", "report.prost"])("newlang/%s prints what it should", async (name) => {
  const out = fixture(name.replace(/\.\w+$/, ".txt"));
  expect(await cli(["run", pathOf(`newlang/${name}`)])).toMatchObject({ out, err: "", status: 0 });
});

describe.each([
  ["web-form.prost", async () => pathOf("web-form.prost")],
  ["web-form.prost after expand", () => expanded("web-form.prost")],
])("%s", (_, locate) => {
  let address;

  beforeAll(async () => {
    const server = start(process.execPath, [bin, "run", await locate(), "0"]);
    await vi.waitFor(() => expect(server.out + server.err).toContain("\n"), { timeout: 60_000 });
    expect(server).toMatchObject({ err: "", out: expect.stringMatching(/^Open http:\/\/127\.0\.0\.1:\d+\/\n$/) });
    address = new URL(server.out.slice("Open ".length));
  });

  async function open(target = "/") {
    const response = await fetch(new URL(target, address));
    const html = await response.text();
    const page = /name=page value=([\w-]+)/.exec(html)?.[1];
    return {
      status: response.status,
      says: /<p>(.*)<\/p>/.exec(html)[1],
      page,
      answer: (answer) => open(`/?${new URLSearchParams({ page, answer })}`),
    };
  }

  test("asks again for a count, and every earlier page can be answered anew", async () => {
    const name = await open();
    const tea = await name.answer("Вера");
    const cups = await tea.answer("sencha");
    const again = await cups.answer("two");
    expect(again.says).toBe("Please give a whole number above zero. How many cups of sencha?");
    expect((await again.answer("2")).says).toBe("Thank you, Вера. Your order: 2 × sencha.");

    const otherTea = await name.answer("Tim");
    const otherCups = await tea.answer("mint");
    expect((await otherCups.answer("1")).says).toBe("Thank you, Вера. Your order: 1 × mint.");
    expect((await cups.answer("3")).says).toBe("Thank you, Вера. Your order: 3 × sencha.");
    expect(otherTea.says).toBe("Which tea would you like, Tim?");
  });

  test("escapes what the user types", async () => {
    const { says } = await (await open()).answer(`<b>"A" & 'B'`);
    expect(says).toBe("Which tea would you like, &#60;b&#62;&#34;A&#34; &#38; &#39;B&#39;?");
  });

  test("refuses odd requests and goes on", async () => {
    const first = await open();
    expect((await open("/elsewhere")).status).toBe(404);
    expect((await open("/?page=unknown&answer=x")).status).toBe(410);
    expect((await open(`/?page=${first.page}`)).status).toBe(400);
    const socket = connect(address.port, address.hostname);
    socket.write("GET // HTTP/1.0\r\n\r\n");
    expect(await readAll(socket)).toMatch(/^HTTP\/1.1 404/);
    expect((await first.answer("")).says).toBe("Which tea would you like, ?");
  });

  test("keeps only the newest 500 pages", async () => {
    const [oldest, next] = [await open(), await open()];
    for (let count = 2; count < 501; count++) await open();
    expect((await oldest.answer("x")).status).toBe(410);
    expect((await next.answer("x")).status).toBe(200);
  });
});
