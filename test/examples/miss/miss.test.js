/** The editor of examples/miss. Its suites make one test file, so that it is built only once. */
import { describe } from "vitest";
import "./editor.js";

describe("the main mode", () => import("./suites/main-mode.js"));
describe("the control mode", () => import("./suites/control-mode.js"));
describe("the macro language", () => import("./suites/macro-language.js"));
describe("the shipped macros", () => import("./suites/shipped-macros.js"));
describe("files", () => import("./suites/files.js"));
describe("on a terminal", () => import("./suites/terminal.js"));
