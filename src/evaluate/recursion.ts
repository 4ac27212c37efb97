/** Tells a recursion that nothing could end from one that only went deep [intro.progress]. */

import type { RunFault } from "../model/trace.js";
import type { Frame, Machine } from "./machine.js";
import type { Obj } from "./memory/objects.js";

/** Well within Node's stack, at up to twenty of its frames for each of these. */
export const MAX_CALL_DEPTH = 420;

function isSameArgument(a: Obj, b: Obj | undefined): boolean {
  return (
    a === b ||
    (a.kind === "cell" && b?.kind === "cell" && typeof a.value !== "object" && a.value === b.value)
  );
}

/** Whether `inner` is bound to do just what `outer` did to get there. */
function repeats(outer: Frame, inner: Frame, between: Frame[]): boolean {
  const isSameObject = outer.self === inner.self;
  const isSameState = outer.writes === inner.writes && isSameObject;
  if (isSameState && outer.args.every((arg, i) => isSameArgument(arg, inner.args[i]))) return true;
  if (outer.branches !== inner.branches) return false;
  // Without a condition, only dispatch on ever different objects can end it.
  const dispatches = between.filter(({ event }) => event && event.site.binding !== "static");
  return dispatches.every(
    ({ self }) =>
      self !== null && (isSameObject || between.filter((one) => one.self === self).length > 1),
  );
}

export function depthFault(m: Machine): RunFault {
  const frames: Frame[] = [];
  for (
    let frame: Frame | null = m.frame;
    frame && frames.length < MAX_CALL_DEPTH / 2;
    frame = frame.caller
  )
    frames.push(frame);
  const recurs = ({ fn }: Frame, i: number) =>
    fn?.span.line && frames.slice(i + 1).some((other) => other.fn === fn);
  const fn = frames.find(recurs)?.fn;
  const own = frames.filter((frame) => frame.fn === fn);
  const [inner, outer] = [own[0], own.at(-1)];
  const isEndless =
    fn &&
    inner &&
    outer &&
    own.length > 2 &&
    m.decisions.length === 0 &&
    repeats(outer, inner, frames);
  return isEndless ? { kind: "endless-recursion", fn } : { kind: "limit", limit: "call depth" };
}
