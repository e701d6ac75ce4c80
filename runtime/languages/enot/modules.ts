/** What a module needs around its own code: its exports to JavaScript, its arguments and its exit status. */
import { asString, exit, machine, type Procedure, type Site, toArray, type Value } from "../../index.ts";
import { refreshers, toJavaScript } from "./convert.ts";
import type { Fields, Type } from "./representation.ts";
import { type Text, textOf } from "./text.ts";

export { exportFunction, importFunction } from "./convert.ts";

/** Keeps an exported variable up to date: `show` gets its value now, and whenever control goes to JavaScript. */
export function watchVariable(pointer: Fields, type: Type, show: Procedure, site: Site): void {
  const refresh = (): unknown =>
    show(machine.fullBudget, toJavaScript(type.isAggregate ? pointer : pointer.value, type, site, true) as Value);
  refreshers.push(refresh);
  refresh();
}

/** The program's arguments, which the main runtime gives as ПРОСТЕЦ's values. */
export function argumentsOf(sequence: Parameters<typeof toArray>[0]): Text[] {
  return toArray(sequence).map((argument) => textOf(asString(argument)!));
}

/** Ends the program with the low byte of `status`, as a system does. With 0, the work that is pending goes on. */
export function endWith(status: number | bigint, site: Site): void {
  const byte = Number(BigInt.asUintN(8, BigInt(status)));
  if (byte !== 0) exit(byte, site);
}

export function now(): number {
  return (performance.timeOrigin + performance.now()) / 1000;
}
