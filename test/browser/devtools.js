// Works Chromium's own devtools as a person would, with their default settings. Chromium serves them on its debugging
// port, and they run in a second browser, so that they do not pause with the page.
import { chromium } from "playwright-core";
import { launchChromium, launchOptions, serveFolder } from "./support.js";

const KEYS = { over: "F10", into: "F11", out: "Shift+F11" };
/** The longest that any one wait may take, in milliseconds. */
const PATIENCE = 20_000;

/** Opens `url` in a browser, and devtools on it at their Sources panel. `settings` go into the devtools' storage. */
export async function openDevtools(url, { viewport = { width: 1300, height: 1100 }, settings = {} } = {}) {
  // A server that has closed leaves a port that is free.
  const spare = await serveFolder(".");
  await spare.close();
  const { host, port, origin } = new URL(spare.url);
  const options = launchOptions(`--remote-debugging-port=${port}`, `--remote-allow-origins=${origin}`);
  const browsers = await Promise.all([chromium.launch(options), launchChromium()]);
  const close = () => Promise.all(browsers.map((browser) => browser.close()));
  try {
    const page = await browsers[0].newPage();
    page.setDefaultTimeout(PATIENCE);
    await page.goto(url);
    const { targetInfo } = await (await page.context().newCDPSession(page)).send("Target.getTargetInfo");
    const window = await browsers[1].newPage({ viewport });
    window.setDefaultTimeout(PATIENCE);
    await window.addInitScript((all) => Object.entries(all).forEach((each) => localStorage.setItem(...each)), settings);
    await window.goto(`http://${host}/devtools/devtools_app.html?ws=${host}/devtools/page/${targetInfo.targetId}`);
    await window.getByRole("tab", { name: "Sources" }).click();
    await bounded(window.evaluate(countPauses), "listening for pauses");
    return new Devtools(page, window, close);
  } catch (error) {
    await close();
    throw error;
  }
}

/** Runs in the devtools' window. */
async function countPauses() {
  const { TargetManager, DebuggerModel } = await globalThis.eval('import("./core/sdk/sdk.js")');
  globalThis.pauses = 0;
  const count = () => globalThis.pauses++;
  TargetManager.TargetManager.instance().addModelListener(DebuggerModel.DebuggerModel, "DebuggerPaused", count);
}

/** Settles as `promise` does, or fails when patience runs out. */
function bounded(promise, purpose) {
  const error = new Error(`${purpose} took more than ${PATIENCE} ms`);
  let timer;
  const late = new Promise((_, fail) => (timer = setTimeout(fail, PATIENCE, error)));
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}

class Devtools {
  #seen = 0;

  /** `page` is what is being debugged, and `window` the devtools. Both are pages of Playwright. */
  constructor(page, window, close) {
    Object.assign(this, { page, window, close });
  }

  /** Evaluates in the page. Unlike Playwright's own `evaluate`, it fails if no answer comes. */
  evaluate(expression) {
    return bounded(this.page.evaluate(expression), `the page's \`${expression}\``);
  }

  #inWindow(purpose, action, argument) {
    return bounded(this.window.evaluate(action, argument), purpose);
  }

  /** Loads the page anew, and waits until the devtools have forgotten its source `name`. */
  async reload(name) {
    await this.page.reload();
    await this.#inWindow(
      "forgetting the old sources",
      async (name) => {
        const { Workspace } = await globalThis.eval('import("./models/workspace/workspace.js")');
        const sources = () => Workspace.WorkspaceImpl.instance().uiSourceCodes();
        while (sources().some((each) => each.name() === name)) await new Promise((go) => setTimeout(go, 20));
      },
      name,
    );
  }

  /** Sets a breakpoint on the first line of the source `name` that has this text, and takes away any others. */
  async breakAt(name, text, condition = "") {
    await this.window.waitForFunction(() => globalThis.pauses !== undefined);
    await this.#inWindow(
      "setting a breakpoint",
      async ([name, text, condition]) => {
        const load = (path) => globalThis.eval(`import("./models/${path}/${path}.js")`);
        const [{ Workspace }, { BreakpointManager }] = await Promise.all([load("workspace"), load("breakpoints")]);
        const manager = BreakpointManager.BreakpointManager.instance();
        await Promise.all(manager.allBreakpointLocations().map(({ breakpoint }) => breakpoint.remove(false)));
        let source;
        const find = () => Workspace.WorkspaceImpl.instance().uiSourceCodes();
        while (!(source = find().find((each) => each.name() === name))) await new Promise((go) => setTimeout(go, 20));
        const line = (await source.requestContentData()).text.split("\n").findIndex((each) => each.includes(text));
        const breakpoint = await manager.setBreakpoint(source, line, undefined, condition, true, false, "USER_ACTION");
        await breakpoint.updateBreakpoint();
      },
      [name, text, condition],
    );
  }

  /** Has the page evaluate an expression, without waiting for it, and gives the number of the line where it pauses. */
  async runUntilPause(expression) {
    await this.evaluate(`void setTimeout(() => ${expression})`);
    return this.pause();
  }

  /** Waits for the next pause, and gives the number of the line that the call stack shows for it. */
  async pause() {
    await this.window.waitForFunction((seen) => globalThis.pauses > seen, this.#seen);
    this.#seen++;
    return this.#inWindow("finding the line of a pause", async () => {
      const load = (path) => globalThis.eval(`import("./${path}.js")`);
      const [{ TargetManager, DebuggerModel }, { DebuggerWorkspaceBinding }] = await Promise.all(
        ["core/sdk/sdk", "models/bindings/bindings"].map(load),
      );
      const model = TargetManager.TargetManager.instance().primaryPageTarget().model(DebuggerModel.DebuggerModel);
      const binding = DebuggerWorkspaceBinding.DebuggerWorkspaceBinding.instance();
      const place = await binding.rawLocationToUILocation(model.debuggerPausedDetails().callFrames[0].location());
      return place.uiSourceCode.contentType().isFromSourceMap() ? place.lineNumber + 1 : place.uiSourceCode.name();
    });
  }

  /** Presses the key for a step `over`, `into` or `out`, and gives the number of the line where it stops. */
  async step(how) {
    await this.window.getByRole("button", { name: /^Step over/, disabled: false }).waitFor();
    await this.window.keyboard.press(KEYS[how]);
    return this.pause();
  }

  /** Takes away the breakpoints, and lets the page run on. */
  async resume() {
    await this.#inWindow("removing the breakpoints", async () => {
      const { BreakpointManager } = await globalThis.eval('import("./models/breakpoints/breakpoints.js")');
      const all = BreakpointManager.BreakpointManager.instance().allBreakpointLocations();
      await Promise.all(all.map(({ breakpoint }) => breakpoint.remove(false)));
    });
    await this.window.getByRole("button", { name: /^Resume script/ }).click();
    await this.window.getByRole("button", { name: /^Pause script/ }).waitFor();
  }

  /** The rows of the Call Stack pane, as `name file:line`. The heading of an asynchronous part has only its name. */
  async callStack() {
    const rows = await this.window.locator(".call-frame-item:not(.ignore-listed-call-frame)").allInnerTexts();
    return rows.map((row) => row.trim().replace(/\s*\n\s*/g, " "));
  }

  /** The rows of the Scope pane as `name: value`, for every scope but the module's and the global one. */
  async scope() {
    const sections = this.window.locator(".scope-chain-sidebar-pane-section");
    const own = sections.filter({ hasNotText: /^\s*(Module|Global|Script)/ });
    for (const section of await own.all()) {
      if ((await section.getAttribute("aria-expanded")) === "false") await section.click();
    }
    const rows = await own.locator("xpath=following-sibling::ol[1]/li").allInnerTexts();
    return rows.map((row) =>
      row
        .replace(/\s*\n\s*/g, " ")
        .replace(/\s*:\s*/, ": ")
        .trim(),
    );
  }

  /** Adds an expression to the Watch pane, and gives the locator of its value. */
  async watch(expression) {
    const title = this.window.getByText("Watch", { exact: true });
    const add = this.window.getByRole("button", { name: "Add watch expression" });
    if (!(await add.isVisible())) await title.click();
    await add.click();
    // Leaving the field enters the expression. Enter would go to the list of completions, if that had opened by then.
    const field = this.window.locator(".watch-expression-editing .text-prompt");
    await field.fill(expression);
    await field.blur();
    return this.window.locator(".watch-expression-title").filter({ hasText: expression }).locator(".value");
  }
}
