// Drives a program through the DevTools protocol as Chrome's devtools do, under Chromium or Node.
import { vi } from "vitest";
import { MapReader, positionOf } from "./map-reader.js";

export const until = (condition) => vi.waitUntil(condition, { timeout: 30_000, interval: 5 });

export class Debugger {
  /** By their ids: `{ url, map? }`. */
  #scripts = new Map();
  #pauses = [];
  /** The frames of the latest pause, innermost first. */
  frames = [];

  /** `session` has `send(method, params)` and `on(event, listener)`, as Playwright's has. */
  constructor(session) {
    this.send = session.send.bind(session);
    session.on("Debugger.scriptParsed", ({ scriptId, url, sourceMapURL }) => {
      const script = { url };
      this.#scripts.set(scriptId, script);
      if (sourceMapURL && /\.(mjs|prost|md|enot)$/.test(url) && !url.includes("/node_modules/")) {
        script.ready = this.#attachMap(scriptId, script, sourceMapURL);
        // A test may end first. One that waits for the map still gets the failure.
        script.ready.catch(() => {});
      }
    });
    session.on("Debugger.paused", (pause) => this.#pauses.push(pause));
  }

  async #attachMap(scriptId, script, sourceMapURL) {
    const response = await fetch(new URL(sourceMapURL, script.url));
    script.map = new MapReader(await response.text());
    script.isIgnored = script.map.json.ignoreList?.includes(0);
    const positions = [{ lineNumber: 0, columnNumber: 0 }];
    if (script.isIgnored) await this.send("Debugger.setBlackboxedRanges", { scriptId, positions });
  }

  /** The script whose URL ends so, once its map has been read. */
  async script(ending) {
    const script = await until(() => [...this.#scripts.values()].find(({ url }) => url.endsWith(ending)));
    await Promise.all([...this.#scripts.values()].map(({ ready }) => ready));
    return script;
  }

  /** Sets a breakpoint on the first line that has this text, and gives a way to remove it. */
  async breakAt(ending, text) {
    const { url, map } = await this.script(ending);
    const places = map.leftmostInSource(map.lines.findIndex((line) => line.includes(text)) + 1);
    const set = (place) => this.send("Debugger.setBreakpointByUrl", { url, ...positionOf(place) });
    const made = await Promise.all(places.map(set));
    return () => Promise.all(made.map(({ breakpointId }) => this.send("Debugger.removeBreakpoint", { breakpointId })));
  }

  get isPaused() {
    return this.#pauses.length > 0;
  }

  /** Waits for the next pause, and gives the text of its line. */
  async pause() {
    const { callFrames } = await until(() => this.#pauses.shift());
    await Promise.all([...this.#scripts.values()].map(({ ready }) => ready));
    this.frames = callFrames.filter((frame) => this.#mapOf(frame));
    return this.lines()[0];
  }

  #mapOf({ location }) {
    const script = this.#scripts.get(location.scriptId);
    return script?.isIgnored ? undefined : script?.map;
  }

  /** The line that devtools show for each frame that is not ignored. */
  lines() {
    return this.frames.map((frame) => {
      const map = this.#mapOf(frame);
      return map.lines[map.before(frame.location)?.line - 1]?.trim() ?? "(JavaScript)";
    });
  }

  functionNames() {
    return this.frames.map((frame) => this.#mapOf(frame).onLine(frame.functionLocation)?.name ?? frame.functionName);
  }

  /** `how` is `stepInto`, `stepOver` or `stepOut`. */
  async step(how) {
    const [{ location }] = this.frames;
    const { start, end } = (how !== "stepOut" && this.#mapOf(this.frames[0]).runAround(location)) || {};
    const skipList = end ? [{ scriptId: location.scriptId, start: positionOf(start), end: positionOf(end) }] : [];
    await this.send(`Debugger.${how}`, how === "stepOut" ? {} : { skipList });
    return this.pause();
  }

  /** Steps as far as the line with this text, and gives the lines on the way. A line counts once for each visit. */
  async stepUntil(how, text) {
    const seen = [this.lines()[0]];
    for (let steps = 0; !seen.at(-1).includes(text); steps++) {
      if (steps > 200) throw new Error(`stepping did not reach "${text}":\n${seen.join("\n")}`);
      const line = await this.step(how);
      if (line !== seen.at(-1)) seen.push(line);
    }
    return seen;
  }

  /** The variables of the innermost frame that the map names, but for functions, each as its custom formatter or devtools show it. */
  async variables() {
    const [frame] = this.frames;
    const { scriptSource } = await this.send("Debugger.getScriptSource", { scriptId: frame.location.scriptId });
    const code = scriptSource.split("\n");
    const spellings = new Map();
    for (const { lineNumber, columnNumber, name } of this.#mapOf(frame).segments) {
      if (name) spellings.set(/^[\p{ID_Continue}$]*/u.exec(code[lineNumber].slice(columnNumber))[0], name);
    }
    const variables = {};
    for (const { object } of frame.scopeChain.filter(({ type }) => ["block", "local", "closure"].includes(type))) {
      const { result } = await this.send("Runtime.getProperties", {
        objectId: object.objectId,
        ownProperties: true,
        generatePreview: true,
      });
      for (const { name, value } of result.filter(({ name, value }) => spellings.has(name) && value)) {
        if (value.type === "undefined" || value.type === "function") continue;
        const header = value.customPreview?.header;
        variables[spellings.get(name)] ??= header ? JSON.parse(header).at(-1) : String(value.value);
      }
    }
    return variables;
  }
}
