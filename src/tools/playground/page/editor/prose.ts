/** Turns the text of a message into nodes of the page. */
import { element } from "../dom.ts";

/** Messages and descriptions put code between backticks. */
export function withCode(text: string): (Node | string)[] {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? element("code", {}, part) : part));
}
