/** All the reasons for a call, worded once for each place, target and kind of object. */
import type { CallSite } from "../../model/calls.js";
import type { CallEvent } from "../../model/trace.js";
import { type Occasion, present, type Reason } from "../reason.js";
import { callableReasons } from "./callables.js";
import { copyReasons } from "./copies.js";
import { destructorReasons } from "./destructors.js";
import { virtualReasons } from "./dispatch.js";
import { lifetimeReasons } from "./lifetime.js";
import { lookupReasons } from "./lookup.js";
import { overloadReasons } from "./overloads.js";
import { staticBindingReasons } from "./static-binding.js";
import { specializationReasons } from "./templates.js";

/** In the order in which a compiler, and then the running program, decides. */
const STAGES = [
  callableReasons,
  lookupReasons,
  overloadReasons,
  staticBindingReasons,
  virtualReasons,
  destructorReasons,
  specializationReasons,
  copyReasons,
  lifetimeReasons,
];

/** Past this many kinds of call at one place, only the latest are compared. */
const MAX_REMEMBERED = 64;

function isAlike(a: CallEvent | null, b: CallEvent | null): boolean {
  if (!a || !b) return a === b;
  const [x, y] = [a.object, b.object];
  return (
    x?.completeClass === y?.completeClass &&
    x?.dynamicClass === y?.dynamicClass &&
    x?.phase === y?.phase &&
    x?.origin.span.start === y?.origin.span.start &&
    x?.slicedFrom?.entity === y?.slicedFrom?.entity &&
    x?.copiedAt?.start === y?.copiedAt?.start &&
    a.pointerOrigin?.start === b.pointerOrigin?.start &&
    a.isUnwinding === b.isUnwinding &&
    a.argumentClasses.every((cls, i) => cls === b.argumentClasses[i])
  );
}

export function reasonWriter(): (call: Occasion) => Reason[] {
  const bySite = new Map<CallSite, { call: Occasion; reasons: Reason[] }[]>();
  return (call) => {
    const known = bySite.get(call.site) ?? [];
    const same = known.find(
      ({ call: other }) =>
        other.target === call.target &&
        other.userSite === call.userSite &&
        isAlike(other.event, call.event),
    );
    if (same) return same.reasons;
    const reasons = present(STAGES.flatMap((stage) => stage(call)));
    bySite.set(call.site, [{ call, reasons }, ...known.slice(0, MAX_REMEMBERED)]);
    return reasons;
  };
}
