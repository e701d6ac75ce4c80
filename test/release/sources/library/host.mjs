// The JavaScript that the library imports.
export const later = (value) => new Promise((done) => setImmediate(done, value));
export const refuse = (message) => Promise.reject(new Error(message));
export const callBack = (f) => f();
export const origin = { x: 0 };
export function throwRange(message) {
  throw new RangeError(message);
}
