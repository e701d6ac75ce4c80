/** Carries out `prostets test`. Node's own runner runs each file in a process that has the loader of sources. */
import { resolve } from "node:path";
import { run } from "node:test";
import { hasErrors } from "../../base/diagnostic.ts";
import { MAIN_LANGUAGE } from "../../languages/descriptors.ts";
import { withFrontEnds } from "../../languages/index.ts";
import { distributed } from "../../project/installation.ts";
import { FAILURE, Problem } from "../../project/problem.ts";
import { Project } from "../../project/project.ts";
import type { Reporter } from "../reporter.ts";
import { findTests } from "./find.ts";
import { type TestEvent, TestReport } from "./report.ts";
import { SETTINGS_VARIABLE, type TestSettings } from "./settings.ts";

export interface TestArguments {
  readonly paths: readonly string[];
  readonly filter?: string;
  readonly coverage?: boolean;
  readonly debug?: boolean;
  readonly encoding?: string;
}

export async function runTests(options: TestArguments, reporter: Reporter): Promise<number> {
  const { paths, filter, encoding } = options;
  const files = findTests(paths, encoding);
  if (files.length === 0) throw noTestFiles(paths);
  const project = new Project(files, { encoding });
  const diagnostics = await withFrontEnds(() => project.check());
  await reporter.report(diagnostics);
  if (hasErrors(diagnostics)) return FAILURE;

  const coverage = options.coverage ? new (await import("./coverage.ts")).Coverage() : undefined;
  // Only a debug build keeps a place of its own for each line.
  prepareEnvironment({ encoding, debug: options.debug || options.coverage, language: reporter.language });
  const stopping = new AbortController();
  process.once("SIGTERM", () => stopping.abort());
  const events = run({
    files: files.map((file) => resolve(file)),
    concurrency: true,
    testNamePatterns: filter === undefined ? undefined : [patternFor(filter)],
    signal: stopping.signal,
  });
  const report = new TestReport(files, reporter.language, encoding);
  for await (const event of events) if (!stopping.signal.aborted) report.take(event as TestEvent);
  if (stopping.signal.aborted) return FAILURE;
  const { passed, failed } = report.finish();
  await coverage?.report(reporter.language);
  if (passed + failed === 0) throw noTests(filter);
  return failed > 0 ? FAILURE : 0;
}

/** Node's runner gives its processes this one's environment, and on the oldest Node nothing else reaches them. */
function prepareEnvironment(loader: TestSettings["loader"]): void {
  const { NODE_OPTIONS: nodeOptions } = process.env;
  process.env[SETTINGS_VARIABLE] = JSON.stringify({ loader, nodeOptions } satisfies TestSettings);
  process.env.NODE_OPTIONS = `${nodeOptions ?? ""} --import=${distributed("lib/test-setup.js")}`;
  // Inside another run of tests, the runner would refuse to start.
  delete process.env.NODE_TEST_CONTEXT;
}

function patternFor(text: string): RegExp {
  return new RegExp(text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"), "i");
}

function noTestFiles(paths: readonly string[]): Problem {
  const name = `*.test${MAIN_LANGUAGE.extension}`;
  return new Problem("no-tests", FAILURE, {
    en: `found no ${name} in ${paths.join(", ")}`,
    ru: `не найдено файлов ${name} в ${paths.join(", ")}`,
  });
}

function noTests(filter: string | undefined): Problem {
  return new Problem(
    "no-tests",
    FAILURE,
    filter === undefined
      ? { en: "no file declares a test", ru: "ни в одном файле нет тестов" }
      : { en: `no test has "${filter}" in its name`, ru: `нет тестов с "${filter}" в имени` },
  );
}
