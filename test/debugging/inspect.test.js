import { EventEmitter, once } from "node:events";
import { expect, test } from "vitest";
import WebSocket from "ws";
import { bin, start } from "../support/index.js";
import { Debugger, until } from "./debugger.js";
import { takeTour, TOUR } from "./tour.js";

async function connect(url) {
  const socket = new WebSocket(url);
  const session = new EventEmitter();
  socket.on("message", (data) => {
    const { id, method, params, ...answer } = JSON.parse(data);
    session.emit(method ?? id, params ?? answer);
  });
  await once(socket, "open");
  let requests = 0;
  session.send = async (method, params) => {
    socket.send(JSON.stringify({ id: ++requests, method, params }));
    const [{ result, error }] = await once(session, requests);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  };
  return { session, close: () => socket.close() };
}

test("run --inspect-brk offers the steps, stack, names and values that a browser does", async () => {
  const files = { "tour.prost": `${TOUR}print("ready");\nstart();` };
  const running = start(process.execPath, [bin, "run", "--inspect-brk=0", "tour.prost"], { files });
  const { session, close } = await connect(await until(() => /ws:\S+/.exec(running.err)?.[0]));
  const debug = new Debugger(session);
  await debug.send("Debugger.enable");
  await debug.send("Runtime.runIfWaitingForDebugger");
  expect(await debug.pause()).toBe('print("ready");');
  await takeTour(debug, "tour.prost", () => debug.send("Debugger.resume"));
  close();
  expect(await running.ended).toMatchObject({ status: 1, err: expect.stringContaining("tour.prost:32:3: error:") });
});

test("so it does for Енот", async () => {
  const source = `тип Т = структ Т { x : целN }
фун квадрат(class : целN) : целN {
  вернуть class * class
}
шапка фун главная() : ничего {
  перем сумма : беззнач = 4000000000;
  перем имя : строчка = 'Енот';
  для номер = 1, 2 {
    если (номер == 2) то {
      сумма += беззнач(квадрат(номер))
    } иначе {
      имя += '!'
    }
  }
  печать(сумма / 0)
}`;
  const running = start(process.execPath, [bin, "run", "--inspect-brk=0", "x.enot"], { files: { "x.enot": source } });
  const { session, close } = await connect(await until(() => /ws:\S+/.exec(running.err)?.[0]));
  const debug = new Debugger(session);
  await debug.send("Debugger.enable");
  await debug.send("Debugger.setPauseOnExceptions", { state: "uncaught" });
  await debug.send("Runtime.runIfWaitingForDebugger");
  expect(await debug.pause()).toMatch(/^шапка/);
  await debug.step("stepOver");
  const [loop, test] = ["для номер = 1, 2 {", "если (номер == 2) то {"];
  expect(await debug.stepUntil("stepOver", "сумма +=")).toEqual([
    ...["перем сумма : беззнач = 4000000000;", "перем имя : строчка = 'Енот';"],
    ...[loop, test, "имя += '!'", loop, test, "сумма += беззнач(квадрат(номер))"],
  ]);
  expect(await debug.variables()).toEqual({ сумма: "4000000000", имя: "Енот!", номер: "2" });
  await debug.stepUntil("stepInto", "class * class");
  expect([debug.functionNames(), await debug.variables()]).toEqual([["квадрат", "главная"], { class: "2" }]);
  await debug.send("Debugger.resume");
  expect(await debug.pause()).toBe("печать(сумма / 0)");
  close();
  expect(await running.ended).toMatchObject({ status: 1, err: expect.stringContaining("x.enot:15:16: error:") });
});
