// Drives the JSON API of examples/ on loopback.
import { join } from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import { bin, root, start } from "../support/index.js";

let address;

beforeAll(async () => {
  const server = start(process.execPath, [bin, "run", join(root, "examples/json-api/server.prost"), "0"]);
  await vi.waitFor(() => expect(server.out + server.err).toContain("\n"), { timeout: 60_000 });
  expect(server).toMatchObject({ err: "", out: expect.stringMatching(/^Listening on http:\/\/127\.0\.0\.1:\d+\/\n$/) });
  address = server.out.slice("Listening on ".length);
});

async function ask(method, path, body) {
  const text = typeof body === "object" ? JSON.stringify(body) : body;
  const response = await fetch(new URL(path, address), { method, body: text });
  expect(response.headers.get("content-type")).toBe("application/json; charset=utf-8");
  return [response.status, await response.json()];
}

test("tasks are added, changed, listed and removed", async () => {
  const tea = { id: 1, title: "Чай 🍵", done: false };
  const milk = { id: 2, title: "Milk", done: true };
  expect(await ask("GET", "/tasks")).toEqual([200, []]);
  expect(await ask("POST", "/tasks", { title: tea.title })).toEqual([201, tea]);
  expect(await ask("POST", "/tasks", { title: "Milk", id: 7 })).toEqual([201, { ...milk, done: false }]);
  expect(await ask("PATCH", "/tasks/2", { done: true })).toEqual([200, milk]);
  expect(await ask("GET", "/tasks?done=false")).toEqual([200, [tea]]);
  expect(await ask("PATCH", "/tasks/1", { title: "Coffee", done: 1 })).toEqual([422, { error: expect.any(String) }]);
  expect(await ask("DELETE", "/tasks/2")).toEqual([200, milk]);
  expect(await ask("GET", "/tasks")).toEqual([200, [tea]]);
});

test.each([
  ["POST", "/tasks", "{", 400, /line 1/],
  ["POST", "/tasks", "[]", 400, /object/],
  ["POST", "/tasks", "{}", 422, /title/],
  ["POST", "/tasks", `"${"a".repeat(20_000)}"`, 413, /large/],
  ["PUT", "/tasks", "{}", 405, /GET or POST/],
  ["GET", "/tasks/99", undefined, 404, /no task 99/],
  ["GET", "/elsewhere", undefined, 404, /path/],
])("bad request %#, %s %s, is refused", async (method, path, body, status, reason) => {
  expect(await ask(method, path, body)).toEqual([status, { error: expect.stringMatching(reason) }]);
});
