/** Carries out `prostets format`. A file that cannot be formatted is reported, and the others are still done. */
import { dirname } from "node:path";
import { decodeSource } from "../../base/decode.ts";
import { type Diagnostic, hasErrors } from "../../base/diagnostic.ts";
import { encodeLike } from "../../base/encode.ts";
import { printable } from "../../base/printable.ts";
import { MAIN_LANGUAGE } from "../../languages/descriptors.ts";
import { frontEndOf, withFrontEnds } from "../../languages/index.ts";
import { fs, kindOf, readBounded, realPath } from "../../project/disk.ts";
import { ModuleGraph } from "../../project/graph.ts";
import { replaceFile } from "../../project/output.ts";
import { cannotRead, FAILURE, Problem, wrongUsage } from "../../project/problem.ts";
import { findSources } from "../../project/sources.ts";
import type { Reporter } from "../reporter.ts";
import { writeNow } from "../terminal.ts";

export interface FormatArguments {
  readonly paths?: string[];
  readonly check?: boolean;
  readonly stdinPath?: string;
  readonly encoding?: string;
}

const STANDARD_INPUT = 0;

export async function formatSources(options: FormatArguments, reporter: Reporter): Promise<number> {
  const { paths = [], check, encoding } = options;
  const run = new FormatRun(encoding, reporter);
  if (paths.length === 0 || (paths.length === 1 && paths[0] === "-")) return formatStandardInput(run, options);

  let status = 0;
  for (const file of new Set(findSources(paths, encoding))) {
    try {
      // A folder may hold sources in a language that has no formatter.
      if (!paths.includes(file) && !(await withFrontEnds(() => frontEndOf(file))).format) continue;
      const bytes = read(file);
      const formatted = await run.format(file, bytes);
      if (formatted === bytes) continue;
      if (formatted && check) writeNow(1, `${printable(file)}\n`);
      if (formatted && !check) replaceFile(realPath(file), formatted);
      else status ||= FAILURE;
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      await reporter.report([], error);
      status = Math.max(status, error.status);
    }
  }
  return status;
}

async function formatStandardInput(run: FormatRun, { paths, check, stdinPath }: FormatArguments): Promise<number> {
  // With nothing piped in, a missing path is a slip, and a check must not pass for it.
  if (!paths?.length && fs.fstatSync(STANDARD_INPUT).isCharacterDevice())
    throw wrongUsage({ en: "name a file or a folder, such as .", ru: "укажите файл или папку, например ." });
  const { buffer } = await import("node:stream/consumers");
  const bytes = await buffer(process.stdin);
  const name = stdinPath ?? `stdin${MAIN_LANGUAGE.extension}`;
  const formatted = await run.format(name, bytes);
  if (!formatted) return FAILURE;
  if (!check) writeNow(1, formatted);
  else if (formatted !== bytes) writeNow(1, `${printable(name)}\n`);
  return check && formatted !== bytes ? FAILURE : 0;
}

function read(file: string): Uint8Array {
  if (kindOf(file) === "special")
    throw wrongUsage({ en: `${file} is not an ordinary file`, ru: `${file} — не обычный файл` });
  try {
    return readBounded(file);
  } catch (error) {
    throw cannotRead(file, error);
  }
}

class FormatRun {
  /** Finds the rules that files import. A module that has errors still offers those that could be read. */
  private readonly graph: ModuleGraph;

  constructor(
    private readonly encoding: string | undefined,
    private readonly reporter: Reporter,
  ) {
    this.graph = new ModuleGraph({ encoding, forEditor: true });
  }

  /** Gives `bytes` themselves if they need no change, and nothing after reporting a syntax error. */
  async format(file: string, bytes: Uint8Array): Promise<Uint8Array | undefined> {
    const formatter = await (await withFrontEnds(() => frontEndOf(file))).format?.();
    if (!formatter)
      throw wrongUsage({ en: `the language of ${file} has no formatter`, ru: `язык файла ${file} не форматируется` });
    const { source, fault, encoding } = decodeSource(file, bytes, { encoding: this.encoding });
    if (fault) return void (await this.reporter.report([fault]));

    // A file that uses the rules of a module which cannot be read has no diagnostic of its own.
    const ofImports = new Set<Diagnostic>();
    const resolveImport = this.graph.resolverFor(dirname(realPath(file)), ({ module }) => {
      for (const diagnostic of module?.analysis.diagnostics ?? []) ofImports.add(diagnostic);
    });
    const { text, diagnostics } = await withFrontEnds(() => formatter(source, resolveImport));
    if (text === undefined)
      return void (await this.reporter.report(hasErrors(diagnostics) ? diagnostics : [...ofImports]));
    if (text === source.text) return bytes;
    const encoded = encodeLike(text, encoding!, bytes);
    if (encoded) return encoded;
    throw new Problem("cannot-encode", FAILURE, {
      en: `cannot write ${file} in ${encoding}: save it in UTF-8`,
      ru: `не удаётся записать ${file} в кодировке ${encoding}: сохраните его в UTF-8`,
    });
  }
}
