/** The library's functions for standard input and output, and for files. */
import { tooLarge } from "../errors/faults.ts";
import { readText, writeText } from "../host/files.ts";
import { nextLine } from "../host/input.ts";
import { writeOutput } from "../host/output.ts";
import { plainText } from "../representation/display.ts";
import { fromString } from "../representation/sequences.ts";
import type { Site, Value } from "../representation/value.ts";
import { stringArgument } from "./arguments.ts";

export function print(values: readonly Value[], site: Site): void {
  writeOutput(joinedText(values, "\n", "print", site));
}

export function write(values: readonly Value[], site: Site): void {
  writeOutput(joinedText(values, "", "write", site));
}

export function joinedText(values: readonly Value[], end: string, name: string, site: Site): string {
  try {
    let text = "";
    for (const value of values) text += plainText(value);
    return text + end;
  } catch {
    return tooLarge(name, "a string", site);
  }
}

export function readLine(site: Site): Value {
  const line = nextLine(site);
  return line === undefined ? false : fromString(line);
}

export function readFile([path, encoding]: readonly Value[], site: Site): Value {
  const name = stringArgument(path, "read file", site, "a string as its path");
  if (encoding === undefined) return fromString(readText(name, undefined, site));
  return fromString(readText(name, stringArgument(encoding, "read file", site, "a string as its encoding"), site));
}

export function writeFile(path: Value, text: Value, site: Site): void {
  const name = stringArgument(path, "write file", site, "a string as its path");
  writeText(name, stringArgument(text, "write file", site, "a string to write"), site);
}
