/** Compiles and runs programs with the built package. It is a thread of its own so that a hang can be ended. */
import { setImmediate as nextTurn } from "node:timers/promises";
import { parentPort } from "node:worker_threads";

const runtimeUrl = new URL("../../dist/prostets-runtime.mjs", import.meta.url).href;
const runtime = await import(runtimeUrl);
const { compile, renderDiagnostic } = await import(new URL("../../dist/lib/index.js", import.meta.url).href);

let outcome;
let loads = 0;
const fail = (error) => (outcome.error ??= runtime.formatError(error).split("\n")[0]);
process.on("uncaughtException", fail).on("unhandledRejection", fail);
runtime.redirectOutput((text) => (outcome.output += text));

async function run(code, budget) {
  const url = `data:text/javascript;base64,${Buffer.from(code).toString("base64")}#${++loads}`;
  outcome = { output: "" };
  runtime.setStackBudget(budget);
  runtime.setProgram(url, []);
  await import(url).catch(fail);
  await nextTurn();
  return outcome;
}

async function build({ source, options, budgets }) {
  const { code, diagnostics } = compile(source, { path: "p.prost", runtime: runtimeUrl, sourceMap: false, ...options });
  if (!code) return { fault: diagnostics.map((each) => renderDiagnostic(each)).join("") };
  const outcomes = [];
  for (const budget of budgets) outcomes.push(await run(code, budget));
  return { outcomes };
}

parentPort.on("message", async (request) => {
  parentPort.postMessage(await build(request).catch((error) => ({ fault: `the compiler crashed: ${error.stack}` })));
});
