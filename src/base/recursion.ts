/**
 * Recursion on the heap. An operator chain or a run of `ELIF`s makes a tree 20,000 deep, far past the
 * JavaScript stack, so a walk over the user's tree is a generator that yields its recursive calls:
 *
 *     function* size(node: Node): Recursion<number> {
 *       return node.leaf ? 1 : (yield* descend(size(node.left))) + (yield* descend(size(node.right)));
 *     }
 *     complete(size(root));
 */
export type Recursion<Result> = Generator<Recursion<unknown>, Result, unknown>;

/** Makes a recursive call. A bare `yield call` does the same where the result is not needed. */
export function* descend<Result>(call: Recursion<Result>): Recursion<Result> {
  return (yield call) as Result;
}

/** Runs a walk to its end. An exception abandons the whole walk: no pending call can catch it. */
export function complete<Result>(walk: Recursion<Result>): Result {
  const pending: Recursion<unknown>[] = [walk];
  let result: unknown;
  while (pending.length > 0) {
    const step = pending[pending.length - 1].next(result);
    result = step.done ? step.value : undefined;
    if (step.done) pending.pop();
    else pending.push(step.value);
  }
  return result as Result;
}
