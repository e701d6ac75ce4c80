/** Makes NewLang's values readable in a debugger, as `runtime/debugger/previews.ts` describes. */
import { addText, putTextFirst } from "../../../index.ts";
import { Dictionary } from "./dictionary.ts";
import { brief } from "./display.ts";
import { Range } from "./range.ts";
import { Complex } from "./scalars.ts";
import { Bytes } from "./strings.ts";
import { Tensor } from "./tensor.ts";
import type { Value } from "./value.ts";

export function makeValuesReadable(): void {
  for (const kind of [Tensor, Dictionary, Range, Complex, Bytes]) addText<Value & object>(kind, brief);
  putTextFirst(Tensor, "store");
  putTextFirst(Dictionary, "values");
  putTextFirst(Range, "start");
}
